import { create, type StoreApi, type UseBoundStore } from 'zustand';

/** Whether the cells of the data have the main area. */
export const useSheet: UseBoundStore<StoreApi<boolean>> = create<boolean>(() => false);

export function showSheet(isOpen: boolean): void {
  useSheet.setState(isOpen, true);
}

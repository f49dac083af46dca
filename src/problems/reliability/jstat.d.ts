declare module 'jstat' {
  const jStat: {
    centralF: { inv(probability: number, numerator: number, denominator: number): number };
    studentt: { inv(probability: number, degrees: number): number };
  };
  export default jStat;
}

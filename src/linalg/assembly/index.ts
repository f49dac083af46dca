export { cholesky, choleskyInverse, triangularInverse } from './cholesky';
export { eigenOfReduced, reduce } from './eigen';
export { applyReflections } from './householder';
export { doubles, reset, zeroed } from './memory';
export { squaredMisfit } from './misfit';
export { pairLengths, pairSquaresTimes, pairStress } from './pairs';
export { addMatrixProduct } from './product';
export { addOuterProducts } from './symmetric';
export { setScaled } from './vectors';

export { tryScan } from '../probe/trial';

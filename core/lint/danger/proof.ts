export { writeSample } from '../../probe/samples';

export { operatorKey, operatorOf, routineKey } from '../model/routine-keys';

export { describeProblem, type SnapshotProblem } from './problem';
export { readSnapshot } from './read';
export { writeSnapshot } from './write';
export { readAhead } from './read-ahead';

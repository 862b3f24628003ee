// The one door to the validator, so that the files here need no long paths.
export * from '../../validator/src/internal.js';

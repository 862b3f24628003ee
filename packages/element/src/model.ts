// The one door to the model, so that the files here need no long paths.
export * from '../../model/src/index.js';

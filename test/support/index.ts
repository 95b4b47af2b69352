export * from './accessibility.js';
export * from './engine.js';
export * from './errors.js';
export * from './input.js';
export * from './wait.js';

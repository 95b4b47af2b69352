// The page has a script tag for auto.js, so there is nothing to import.
export {};

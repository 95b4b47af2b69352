// Without this, Next.js takes the checkout around this folder for the project.
export default { turbopack: { root: import.meta.dirname }, outputFileTracingRoot: import.meta.dirname };

export default {
  testEnvironment: 'jsdom',
  transformIgnorePatterns: ['/node_modules/(?!(\\.pnpm|bind-elements|lit|lit-html|lit-element|@lit|@preact)/)'],
};

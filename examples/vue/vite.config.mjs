import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('bind-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };

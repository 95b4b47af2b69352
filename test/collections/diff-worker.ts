import { diffKeys } from '../../src/core.js';

onmessage = ({ data: [oldKeys, newKeys] }) => postMessage(diffKeys(oldKeys, newKeys));

import { range, seededRandom } from '../../page-tools.js';

export const tags = ['amber', 'blue', 'coral', 'green', 'grey', 'pink', 'red', 'white'];
export const firstChoice = ['blue', 'red'];
export const offers = range(20).map((id) => ({ id, name: `Offer ${id}` }));

const random = seededRandom(1);
const rows = range(1000).map((id) => ({
  id,
  name: `Product ${id}`,
  tag: tags[random(tags.length)],
  price: random(500),
}));

export const rowsWith = (chosen) => rows.filter(({ tag }) => chosen.includes(tag));

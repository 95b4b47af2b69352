// A stand-in for a mail server: slow, sometimes failing, and with mail that arrives by itself. All of its mail is made up.
import { compareBy } from '../../dist/bind-elements.min.js';

const SENDERS = ['Accounts', 'Build robot', 'Canteen', 'Design team', 'Help desk', 'Library', 'Travel office'];
const TOPICS = [
  'Invoice',
  'Minutes of meeting',
  'Nightly report',
  'Reminder',
  'Booking',
  'Question',
  'Draft',
  'Ticket',
  'Menu',
];
const FOLDERS = {
  '': ['Inbox', 'Archive', 'Projects/', 'Receipts'],
  Projects: ['Garden', 'Website/'],
  Website: ['Design', 'Launch'],
};
const START = Date.now();

let lastId = 0;
function makeMail(date) {
  const id = ++lastId;
  return { id, folder: 'Inbox', from: SENDERS[id % 7], subject: `${TOPICS[id % 9]} ${id}`, date };
}

const mails = Array.from({ length: 50_000 }, (_, n) => makeMail(START - (50_000 - n) * 600_000));

/** The one order of each sort: ties go to the newer mail. */
export function orderOf(sort) {
  const compare = compareBy(sort);
  return (a, b) => compare(a, b) || b.id - a.id;
}

const sorted = new Map();
function inOrder(sort) {
  const name = JSON.stringify(sort);
  if (!sorted.has(name)) sorted.set(name, mails.toSorted(orderOf(sort)));
  return sorted.get(name);
}

export const api = {
  /** While this is set, every third request fails. */
  isFailing: false,

  async folders(parent = '') {
    await travel();
    return FOLDERS[parent].map((name) => ({ name: name.replace('/', ''), hasFolders: name.endsWith('/') }));
  },

  async mails({ folder, sort }, offset, limit) {
    await travel();
    const found = inOrder(sort).filter((mail) => mail.folder === folder);
    return { items: found.slice(offset, offset + limit).map((mail) => ({ ...mail })), total: found.length };
  },

  /** Moves the mails with these `ids`, or all of a `folder` apart from them. Gives the ids of those that it moved. */
  async move({ ids, folder }, to) {
    await travel();
    const named = new Set(ids);
    const moved = mails.filter((mail) => (folder ? mail.folder === folder && !named.has(mail.id) : named.has(mail.id)));
    for (const mail of moved) mail.folder = to;
    return moved.map(({ id }) => id);
  },

  onMail(listener) {
    setInterval(() => {
      const mail = makeMail(Date.now());
      mails.push(mail);
      for (const [name, all] of sorted) {
        const compare = orderOf(JSON.parse(name));
        const index = all.findIndex((other) => compare(mail, other) < 0);
        all.splice(index < 0 ? all.length : index, 0, mail);
      }
      listener({ ...mail });
    }, 6000);
  },
};

let requests = 0;
async function travel() {
  await new Promise((resolve) => setTimeout(resolve, 200 + Math.random() * 500));
  if (api.isFailing && ++requests % 3 === 1) throw new Error('The server is busy');
}

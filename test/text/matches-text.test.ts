import { expect } from '@open-wc/testing';
import { matchesText } from '../../src/core.js';
import { fold } from '../../src/text/fold.js';
import { range } from '../support/range.js';

const characters = (from, to) => range(to - from + 1).map((i) => String.fromCodePoint(from + i));

describe('matchesText', () => {
  const found = [
    ['São Paulo', 'sao paulo'],
    ['Sao Paulo', 'SÃO'],
    ['Łódź', 'lodz'],
    ['1\u202f000', '1 000'],
    ['1 000', '1\u00a0000'],
    ['New York', ' new  york '],
    ['New\nYork', 'new\u3000york'],
    ['Korea, South', 'south korea'],
    ['JR', 'ｊｒ'],
    ['ﬁve ½ m²', 'five 1/2 m2'],
    ['Ta‘izz', "ta'izz"],
    ['Hawaiʻi', 'hawai’i'],
    ["N'Djamena", 'n´djamena n`djamena'],
    ['“Bo”', '"bo"'],
    ['Rhône–Alpes', 'rhone-alpes'],
    ['Garðabær', 'gardabaer'],
    ['Þórshöfn', 'thorshofn'],
    ['STRAẞE', 'strasse'],
    ['Strasse', 'straße'],
    ['İstanbul, Diyarbakır', 'istanbul DIYARBAKIR'],
    ['Timișoara', 'timişoara'],
    ['Đà Nẵng', 'da nang'],
    ['Donau\u00addampf\u200bschiff', 'donaudampfschiff'],
    ['❤\ufe0f it', '❤'],
    ['ΟΔΌΣ', 'οδος'],
    ['Οδόστρωμα', 'ΟΔΟΣ'],
    ['Орёл', 'орел'],
    ['שָׁלוֹם', 'שלום'],
    ['مُحَمَّـد', 'محمد'],
    ['أحمد', 'احمد'],
    ['کیش', 'كيش'],
    ['می\u200cروم', 'میروم'],
    ['۱۲۳ ४५', '123 45'],
    ['ガス', 'ｶﾞｽ'],
    ['トウキョウ', 'とうきょう'],
    ['한국'.normalize('NFD'), '한'],
  ];
  for (const [text, query] of found) {
    it(`finds ${JSON.stringify(text)} by ${JSON.stringify(query)}`, () => expect(matchesText(text, query)).to.be.true);
  }

  const missed = [
    ['New York', 'new jersey'],
    ['New York', 'newyork'],
    ['abc', '.'],
    ['バス', 'ハス'],
    ['パン', 'バン'],
    ['がっこう', 'か'],
    ['かっこう', 'が'],
    ['한국', '하'],
    ['강', '간'],
    ['काम', 'कम'],
    ['कम', 'काम'],
    ['ข้าว', 'ขาว'],
    ['ข่าว', 'ข้าว'],
    ['😀', '😁'],
  ];
  for (const [text, query] of missed) {
    it(`does not find "${text}" by "${query}"`, () => expect(matchesText(text, query)).to.be.false);
  }

  it('matches everything with an empty query', () => {
    for (const query of ['', '  ', '\u200b', null, undefined]) {
      for (const text of ['a', '', null]) expect(matchesText(text, query)).to.be.true;
    }
  });

  it('takes a missing text as empty, and a number as its digits', () => {
    expect([matchesText(null, 'null'), matchesText(undefined, 'u'), matchesText(12, 0)]).not.to.include(true);
    expect([matchesText(1024, '02'), matchesText('A0', 0), matchesText(0, 0)]).not.to.include(false);
  });

  it('joins the letters and digits that Intl.Collator takes for the same', () => {
    const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
    const blocks = [
      [0x30, 0x17f], // ASCII, Latin-1 and Latin Extended-A
      [0x1a0, 0x1b0], // Vietnamese
      [0x1c4, 0x21f], // Digraphs, Pinyin and Romanian
      [0x1e00, 0x1ef9],
      [0x386, 0x3ce], // Greek
      [0x400, 0x45f], // Cyrillic
      [0x490, 0x491],
      [0x5d0, 0x5ea], // Hebrew
      [0x660, 0x669], // The digits of Arabic, Persian, Devanagari and Thai
      [0x6f0, 0x6f9],
      [0x966, 0x96f],
      [0xe50, 0xe59],
      [0xfb00, 0xfb06], // Ligatures
      [0xff10, 0xff5a], // Full width
    ];
    const pairs = characters(0x61, 0x7a).flatMap((a, _, all) => all.map((b) => a + b));
    const letters = blocks.flatMap(([from, to]) => characters(from, to)).filter((c) => /[\p{L}\p{Nd}]/u.test(c));
    // These keep their dot or half ring, as they do when that is typed as a character of its own.
    const sorted = [...letters.filter((c) => !'Ŀŀẚ'.includes(c)), ...pairs].sort(compare);
    const same = sorted.slice(1).flatMap((b, i) => (compare(sorted[i], b) === 0 ? [[sorted[i], b]] : []));
    expect(same.length).to.be.above(700);
    expect(same.filter(([a, b]) => !matchesText(a, b) || !matchesText(b, a)).join(' ')).to.equal('');
  });

  it('keeps apart the syllables of kana, Hangul, Devanagari and Thai, as Intl.Collator does by accent', () => {
    const { compare } = new Intl.Collator('en', { sensitivity: 'accent' });
    const syllables = [
      ...'かがきぎはばぱひびぴうゔカガハバパ',
      ...characters(0xac00, 0xac40),
      ...['', ...characters(0x93e, 0x94d)].map((mark) => `क${mark}म`),
      ...['', ...characters(0xe34, 0xe39), ...characters(0xe48, 0xe4b)].map((mark) => `ข${mark}ว`),
    ];
    const differing = syllables.flatMap((a) => syllables.filter((b) => matchesText(a, b) !== (compare(a, b) === 0)));
    expect(differing).to.eql([]);
  });

  it('folds a folded text to itself', () => {
    const unstable = characters(0x20, 0x33ff).filter((character) => fold(fold(character)) !== fold(character));
    expect(unstable).to.eql([]);
  });
});

// Pages and scripts, each with a mark wherever an error must be reported. Everything unmarked must pass.
const type = (name) => `import('./model.js').${name}`;
const view = (content) =>
  `<bind-view variables-type="${type('Model')}"><template>\n${content}\n</template></bind-view>`;
const untyped = (content) => `<bind-view><template>\n${content}\n</template></bind-view>`;

export const PAGES = {
  'members and variables are known by their types': `
    <bind-list item-type="${type('City')}"><template slot="item">
      @{item.name} @{index.toFixed()} @{selected}
      @{item.‸⟦Property 'nmae' does not exist on type 'City'. Did you mean 'name'?⟧nmae}
      @{‸⟦Unknown variable 'itme'. Did you mean 'item'?⟧itme.name}
      <a href="/city/@{item.‸id}?of=@{item.mayor.‸nam}" style="top: @{item.‸top}px" class-big="@{item.‸big}"></a>
      @{item.‸nick, default=none} @{\`a \${item.‸b} c\`} @{[item.‸c]} @{({ d: item.‸d, ‸e })} @{item[‸'f']}
    </template></bind-list>`,

  'a list with a selection gives its header allSelected, and the events of dragging have their types': view(`
    <bind-list items="@{cities}" selection="extended" all-selected="@={flag}" drag-group="a" can-drop="@{(drop) => drop.index > 0}"
      on-item-open="@{(event) => event.item.‸nmae}" on-item-menu="@{(event) => event.x + event.items.length + event.‸z}"
      on-item-transfer="@{(event) => event.to + event.‸form}" on-item-drop="@{(event) => event.item.name}">
      <template slot="header"><input type="checkbox" checked="@={allSelected}" hidden="@{partlySelected}"></template>
      <template slot="footer"><input type="checkbox" checked="@={‸⟦read-only⟧partlySelected}"></template>
    </bind-list>
    <bind-list items="@{cities}"><template slot="header">@{‸allSelected}</template></bind-list>`),

  'the rows of a tree see their depth and state, and no other rows do': view(`
    <bind-list items="@{cities}" item-children="‸twins" item-has-children="name" expanded-keys="@={names}">
      <template slot="item" when="@{expandable}">@{depth.toFixed()} @{expanded ? 1 : 0} @{depth.‸trim()}</template>
    </bind-list>
    <bind-list items="@{cities}"><template slot="item">@{‸depth}</template></bind-list>`),

  'there are no globals but Math, Number, String and declared imports': view(`
    @{Math.max(count, 1)} @{Number(title)} @{String(flag)} @{euros(count)} @{NaN} @{undefined} @{class}
    @{‸window} @{‸JSON.stringify(1)} @{‸name} @{‸Date.now()} @{euros(‸title)} @{Math.‸mxa(1)}`),

  'members and calls are null-safe': view(`
    @{city.mayor.born.getFullYear() + 1} @{city?.mayor?.name} @{optional(city)} @{save(cities.at(0))} @{grid[0][1] * 2}
    @{nothing.anything} @{opaque.anything} @{loose.a.b((x) => x.c)} @{save(opaque)} @{city.name ?? 'none'}`),

  'fields unwrap, and keep get and set': view(`
    @{query.trim().length + page} @{nested.toFixed()} @{total * 2} @{current().name} @{action(2)} @{query.get().trim()}
    @{account.friend.friend.owner.trim()} @{accounts.map((each) => each.owner.trim()).join()}
    <p on-click="@{() => page.set(page + 1)}" on-keyup="@{() => city.set(null)}"></p>
    @{query.‸value} @{page.set(‸'1')} @{total.‸set(1)} @{action(‸'2')} @{nested.‸trim()}`),

  'signals unwrap, but not as arguments or before .value': view(`
    @{level.toFixed()} @{level.value + doubled} @{level.peek()} @{watch(level)} @{euros(level.value)} @{boxed.value + 1}
    <template when="@{level > 0}">@{watch(level)} @{level.value}</template>
    <template when="@{figure.kind === 'circle'}">@{figure.radius} @{area(figure.value)} @{figure.‸side}</template>
    <template when="@{figure.value.kind === 'line'}">@{figure.value.length} @{figure.value.‸side}</template>
    <input type="number" value="@={level}"><input type="number" value="@={level.value}"> @{euros(‸level)} @{query.‸peek()}
    <input type="number" value="@={‸⟦read-only⟧doubled}"><input type="number" value="@={doubled.‸⟦read-only⟧value}">`),

  'an item whose class has private fields and observable ones can be passed on': view(`
    <p items="@{accounts}"><template>@{close(item)} @{close(item.friend)} @{item.owner.trim()} @{save(‸item)}</template></p>`),

  'maps read by key, and lists by index': view(`
    @{texts.anything.trim()} @{texts['a b'].trim()} @{texts[title].trim()} @{texts.size + 1} @{texts.get('a').trim()}
    @{texts.has('a')} @{scores.home.toFixed()} @{byId[3].name} @{byId.get(3).name} @{byId.set(3, city)} @{byId.get().size}
    @{cities[0].name} @{cities[count].name} @{cities.length} @{plain.get('a').name} @{city[title]} @{grid.flat()[0].toFixed()}
    @{texts.anything.‸toFixed()} @{scores.‸guest} @{byId[3].‸nmae} @{cities[0].‸nmae} @{plain.‸oslo} @{grid.flat()[0].‸trim()}`),

  'arguments are checked': view(`
    @{save(‸⟦not assignable to parameter of type 'City'⟧title)} @{‸⟦Expected 1 arguments⟧save()} @{save(city, ‸2)}
    @{resize('S')} @{resize(flag ? 'S' : 'M')} @{resize(size)} @{resize(‸'XL')} @{resize(‸count + 1)} @{‸⟦not callable⟧title()}
    @{area({ kind: 'circle', radius: -1 })} @{cities.filter((each) => each.‸size > 1)} @{grow(big * big)}
    @{cities.reduce((sum, each) => sum + each.population, 0).toFixed()} @{(title + 1).trim()} @{(count + 1).‸trim()}`),

  "operators take what JavaScript's take": view(`
    @{day - day} @{day > count} @{title * 2} @{flag + 1} @{count == '1'} @{!save} @{save ? 1 : 2} @{save(city) || 1}
    @{'a' || title} @{(count + 1) ?? 2} @{typeof title === 'string'} @{-title} @{city === null} @{‸cities * 2}
    @{‸⟦no overlap⟧size === 'XL'}`),

  'when narrows a union': view(`
    <bind-list items="@{shapes}">
      <template slot="item" when="@{item.kind === 'circle'}">@{item.radius} @{area(item)} @{item.‸side}
        <button on-click="@{() => area(item)}"></button>
        <i items="@{cities}"><template>@{item.name}</template></i>
      </template>
      <template slot="item" as="shape" when="@{'square' == shape.kind}">@{shape.side} @{shape.‸radius}</template>
      <template slot="item">@{item.length} @{item.‸side}</template>
    </bind-list>
    <bind-list items="@{shapes}"><template slot="item">@{item.kind} @{item.‸radius} @{item?.radius}</template></bind-list>`),

  'narrowing goes through fields and paths': view(`
    <template when="@{shape.kind === 'circle'}">@{area(shape)} @{shape.‸side}</template>
    <template when="@{holder.shape.kind === 'square'}">@{holder.shape.side} @{holder.other.‸side}</template>
    <template when="@{live.state === 'on'}">@{live.since} @{live.‸why}</template>
    <template when="@{shape.kind !== 'circle'}"><template when="@{!(shape.kind === 'line')}">@{shape.side}</template></template>
    <template when="@{shape.kind === 'circle' || shape.kind === 'line'}">
      @{shape.kind === 'line' ? shape.length : shape.radius} @{shape?.‸side}
    </template>`),

  'every kind of condition narrows': view(`
    @{reply.ok ? reply.data.name : reply.reason} @{reply.ok && reply.‸reason} @{!reply.ok || reply.data.name}
    @{typeof mixed === 'string' ? mixed.trim() : typeof mixed === 'number' ? mixed.toFixed() : mixed.name}
    @{isCircle(shape) ? area(shape) : shape.‸radius} @{account.isPremium() ? account.perks : account.‸perks}
    @{posts.map((post) => post.kind === Kind.Text ? post.text : post.url)}
    @{shapes.filter((each) => each.kind === 'circle').map((each) => area(each))} @{shapes.find((each) => each.side).side}
    @{shapes.filter((each) => each.kind !== 'line')[0].‸length}`),

  'a member that only one variant has tells them apart': view(`
    <bind-list items="@{rows}">
      <template slot="item" when="@{item.count}">@{item.title} @{item.‸name}</template>
      <template slot="item">@{item.name} @{save(item)} @{item.‸title}</template>
    </bind-list>
    <bind-list items="@{rows}">
      <template slot="item" when="@{item.‸cuont}"></template>
      <template slot="item" when="@{item.count > 0}">@{item.title}</template>
      <template slot="item" when="@{isHeading(item)}">@{item.title} @{item.‸titel}</template>
      <template slot="item">@{item.title ?? item.name} @{item.name, default=-} <p class-big="@{item.count}"></p></template>
    </bind-list>`),

  'types flow through items, as and nested templates': view(`
    <bind-pager items="@{large}"><template slot="item" as="town" index-as="at">
      <ul items="@{town.tags}"><template slot="item">@{item.trim()} @{town.name} @{at + index} @{title} @{item.‸name}</template></ul>
      <bind-view variables="@{town}"><template>@{population} @{query} @{‸populaton}</template></bind-view>
      @{‸item}
    </template></bind-pager>
    <table><tbody items="@{paged}" item-key="‸id"><template slot="item"><tr><td>@{item.‸nmae}</td></tr></template></tbody></table>
    <p items="@{['S', 'M']}"><template>@{resize(item)}</template></p>
    <p items="@{texts}"><template>@{item[1].trim()}</template></p>
    <svg items="@{cities}" viewBox="0 0 @{‸width} 1"><template slot="item"><use xlink:href="#@{item.‸id}"/></template></svg>
    <p items="@{‸count}"></p> <bind-list items="@{‸city}"></bind-list> @{‸index}
    <bind-list items="‸⟦item-type says 'Heading'⟧@{cities}" item-type="${type('Heading')}"></bind-list>`),

  'loading and error can be bound, and a given error may be anything': view(`
    <bind-list src="data/cities.json" loading="@{flag}" error="@{names}" on-retry="@{(event) => event.type}" stick-to-start>
      <template slot="error">@{error.status}</template>
    </bind-list>
    <bind-pager items="@{cities}" loading error="@{‸eror}"></bind-pager>`),

  'each slot has its variables': `
    <bind-list src="data/cities.json">
      <template slot="empty">@{‸item} @{‸index}</template>
      <template slot="placeholder">@{index}</template>
      <template slot="error">@{error.message} @{error.‸mesage} <b on-click="@{() => retry()}"></b></template>
      <template slot="item" when="@{‸selected}"></template>
    </bind-list>
    <bind-spinner src="data/cities.json"><template slot="dropdown">@{selected} @{item.‸nmae} @{‸error}</template></bind-spinner>`,

  'listeners are functions, and their events are typed': view(`
    <input on-keydown="@{onKey}" on-keyup="@{(event) => event.key + event.target.value.trim()}" on-blur="@{() -> save(city)}"
      on-click="@{save(city)}" on-focus="@{flag && save(city)}" on-drop="@{flag ? () => 1 : null}" on-copy="@{cities::clear}"
      on-my-event="@{(event) => event.detail.x}" on-input="@{(event) => event.currentTarget.valueAsNumber}">
    <form on-change="@{(event) => event.target.checked}"><input></form>
    <x-stars on-change="@{(event) => event.detail.stars + event.target.stars}"></x-stars>
    <bind-list items="@{cities}" on-item-click="@{onItem}" on-item-move="@{(event) => save(event.item) + event.to}"
      on-selection-change="@{(event) => event.target.selectedItem.‸nmae}" on-range-change="@{(event) => event.‸frist}"
      ‸⟦Did you mean 'item-click'⟧on-item-clcik="@{() => 1}"></bind-list>
    <p on-click="@{‸⟦must be a function⟧title}" on-mouseup="@{(event) => event.‸key}" on-mousedown="@{‸onKey}"
      on-keyup="@{‸save}" on-copy="@{cities::‸claer}" on-cut="‸⟦Expected one binding⟧do @{save}"></p>`),

  'two-way targets can be written to': view(`
    <input value="@={title}"><input value="@={query}"><input value="@={account.owner}"><input value="@={city.mayor.name}">
    <input value="@={texts.title}"><input value="@={names[0]}"><input value="@={euros(count)}"><input value="@={loose.x}">
    <input value="@={‸⟦'fixed' is read-only⟧fixed}"><input type="number" value="@={‸⟦read-only⟧total}">
    <input type="number" value="@={account.‸⟦read-only⟧balance}"><input value="@={‸⟦read-only⟧sorted[0]}">
    <input value="@={euros(‸⟦read-only⟧total)}"><input value="‸⟦Nothing to write to⟧@={title + 1}">
    <bind-list items="@={names}" selection="multiple"><template slot="item">
      <input type="checkbox" checked="@={selected}"><input value="@={‸⟦read-only⟧item}"><input value="@={query}">
      <input value="@={‸⟦read-only⟧fixed}">
    </template></bind-list>`),

  'two-way targets take what the element writes': view(`
    <input type="number" value="@={page}"><input type="file" value="@={files}"><input type="checkbox" checked="@={flag}">
    <input type="checkbox" value="a" checked="@={names}"><input type="radio" value="S" checked="@={size}">
    <input type="radio" value="@{city}" checked="@={city}"><select value="@={size}"><option>S</option></select>
    <select items="@{cities}" value="@={city}"></select><select multiple value="@={names}"></select>
    <details open="@={flag}"></details><input type="@{mode}" value="@={count}"><x-stars rating="@={count}"></x-stars>
    <bind-list items="@{cities}" selected-item="@={city}" selected-items="@={picked}"></bind-list>
    <bind-list items="@{cities}" selected-items="@={chosen}"></bind-list><bind-pager current-index="@={page}"></bind-pager>
    <bind-spinner items="@{cities}" item-key="name" value="@={title}" open="@={flag}"></bind-spinner>
    <h1 contenteditable> @={title} </h1><h1 contenteditable>@={‸count}</h1><input autofocus="@{title}">
    <bind-spinner items="@{cities}" multiple searchable query="@={query}" values="@={names}" selected-items="@={chosen}"
      filter="@{(each, text) => each.name.includes(text)}" on-search="@{(event) => event.query.trim()}">
      <template slot="chip">@{item.name} @{item.‸nmae}</template>
      <template slot="create">@{query.trim()} @{query.‸nmae}</template>
    </bind-spinner>
    <input value="@={‸⟦writes back 'string', but 'count' is of type 'number'⟧count}"><input type="range" value="@={‸query}">
    <input type="checkbox" checked="@={‸title}"><dialog open="@={‸page}"></dialog><x-stars rating="@={‸title}"></x-stars>
    <bind-list items="@{cities}" selected-item="@={‸query}" selected-items="@={‸names}"></bind-list>
    <bind-pager current-index="@={‸title}"></bind-pager><input value="@={‸titel}">`),

  "our elements' properties take their own types": view(`
    <bind-list items="@{cities}" layout="@{mode}" span-count="@{page}" reverse="@{count && flag}" selected-items="@{picked}"
      item-enabled="@{(each) => each.population > 0}" item-key="@{(each, at) => each.name + at}" item-label="mayor.name"
      hidden="@{title}" strings="@{{ moved: (label) => label.trim() }}" item-binding="@{binding}"></bind-list>
    <bind-spinner name="@{count}" disabled="@{flag ? true : null}" placeholder="Of @{count}"></bind-spinner>
    <bind-list items="@{cities}" layout="@{‸'gird'}" span-count="@{‸title}" animated="@{‸city}" selected-item="@{‸title}"
      item-enabled="@{(each) => each.‸open}" item-label="mayor.‸nmae" prop-min-column-width="@{‸flag}"></bind-list>`),

  'the headings of a list with a sort name paths of its items': view(`
    <bind-list items="@{cities}" sort="@{{ by: 'name', descending: flag }}" column-widths="@{{ name: count }}"
      on-sort-change="@{(event) => event.type}"><template slot="header">
      <tr><th data-sort="mayor.name"></th><th data-sort="mayor.‸nmae"></th><th data-sort="@{title}"></th></tr>
    </template></bind-list>
    <bind-list items="@{cities}"><template slot="header"><tr><th data-sort="own"></th></tr></template></bind-list>`),

  'declared attributes take their types': view(`
    <p rating="@{page}" format-with="@{(value) => value.toFixed()}" other="@{(x) => x.y}"></p>
    <p rating="@{‸title}" format-with="@{(value) => value.‸trim()}"></p>`),

  'extras and layouts of an item binding can be declared': `
    <bind-list item-type="${type('City')}" variables-type="{ remove(city: ${type('City')}): void }">
      <template slot="item">@{remove(item)} @{‸remvoe(item)}</template>
      <template slot="empty">@{remove} @{‸other}</template>
      <template slot="title" as="heading" item-type="${type('Heading')}">@{heading.‸name}</template>
    </bind-list>
    <template id="row" item-type="${type('City')}">@{index} @{selected} @{item.‸nmae}</template>
    <template id="card" variables-type="${type('Reply')}">@{ok ? data.name : reason} @{‸item}</template>`,

  'what an item binding may add is not guessed at': view(`
    <bind-list items="@{cities}" item-binding="@{binding}">
      <template slot="row">@{place.anything} @{extra} @{city.‸nmae}</template>
      <template slot="item">@{place.anything}</template>
    </bind-list>
    <bind-view><template>@{whatever} @{title.anything}</template></bind-view>`),

  'a typed template inside an untyped one has its item checked, and no other name': untyped(`
    <bind-list items="@{anything}" item-type="${type('City')}"><template slot="item">@{outer.x} @{item.‸nmae}</template></bind-list>`),

  'types come from JavaScript too': `
    <bind-view variables-type="typeof import('./untyped.js').model"><template>
      @{chips[0].label} @{chips[0].‸lable} @{later[0].anything} @{none.anything}
    </template></bind-view>`,

  'types are read off JSON': `<script type="module" src="bind-elements.min.js"></script>
    <bind-list items='[{ "name": "Fig", "a b": 1, "v": 1 }, { "price": 2, "v": "x" }]' item-key="‸id"><template slot="item">
      @{item.name.trim()} @{item.price.toFixed()} @{item['a b']} @{item.v.trim()} @{item.‸nmae} @{‸itme}
    </template></bind-list>
    <bind-list src="data/cities.json?v=2"><template>@{item.at.lat + item.at.lon} @{item.note.x} @{item.tags[0].x} @{item.at.‸alt}</template></bind-list>
    <bind-list src="./data/wrapped.json" items-path="data.results"><template>@{item.id} @{item.‸data}</template></bind-list>
    <bind-list src="data/codes.json" items-path="*" item-key="key"><template>@{item.value.name} @{item.‸name}</template></bind-list>
    <bind-list src="data/lines.jsonl"><template>@{item.late} @{item.‸early}</template></bind-list>
    <bind-list src="data/wide.json"><template>@{item.größe} @{item.‸grösse}</template></bind-list>
    <bind-list src="data/missing.json"><template>@{item.anything}</template></bind-list>
    <bind-list src="/data/cities.json"><template>@{item.anything}</template></bind-list>
    <bind-list items="[]"><template>@{item.anything}</template></bind-list>
    <bind-list items="{{ from_server }}" layout="<?= $layout ?>"></bind-list>
    <bind-list src="‸⟦Could not read data/broken.json⟧data/broken.json"></bind-list>
    <bind-list src="‸⟦items-path⟧data/wrapped.json"></bind-list><bind-list items="‸⟦Could not read the items⟧[1,"></bind-list>`,

  'beside a script that may add variables, JSON types only the item': `<script type="module" src="app.js"></script>
    <bind-list src="data/cities.json">
      <template slot="item">@{extra} @{item.‸nmae}</template><template slot="special">@{x.y}</template>
      <template slot="‸⟦Did you mean 'empty'⟧emtpy"></template>
    </bind-list>`,

  'without a type, syntax is still checked': untyped(`
    @{anything.at.all(1)} @{'@{'} @{a, default=it's} <p>‸⟦Unexpected end⟧@{a +} and ‸⟦Unexpected "="⟧@{a = 1}</p>
    <p>@{'@{'} ‸⟦Missing }⟧@{a</p> <p>‸⟦Ambiguous⟧@{a ?? b || c}</p> <p>‸⟦not accessible⟧@{a.constructor}</p>
    <p>‸⟦both ways⟧@={a}</p> <input value="a @={‸⟦mixed with text⟧b}"> <template when="‸⟦Expected one binding⟧a"></template>
    <p items="@{a}"><template as="‸my-item"></template></p>`),

  'without a type, slots and attributes are still checked': `
    <bind-list layout="‸⟦Use 'linear'⟧gird" span-count="‸⟦Use a number⟧two" reverse="‸false" ‸⟦Did you mean 'selection'⟧selecton="single"
      class="a" data-x role="grid" x-show="b" label="c" ‸⟦'item-type'⟧item-typ="string">
      <template slot="‸⟦has no slot 'row'⟧row"></template><template slot="‸⟦Did you mean 'item'⟧itme"></template>
    </bind-list>
    <bind-pager orientation="vertical" current-index="2" items="‸⟦only inside a template⟧@{cities}"></bind-pager>
    <p title="@{outside +}">@{outside +}</p><template when="ready"></template>`,

  'a custom element may be a subclass with our slots, and a native one has only item': view(`
    <city-list items="@{cities}">
      <template slot="item">@{item.name} @{item.‸nmae}</template><template slot="header">@{title}</template>
      <template slot="error">@{error.message}</template><template slot="‸⟦Did you mean 'empty'⟧emtpy"></template>
    </city-list>
    <ul items="@{cities}"><template slot="‸⟦has no slot 'empty'⟧empty"></template></ul>`),

  'without a type, forbidden sinks are still refused': untyped(`
    <a ‸⟦Use on-click⟧onclick="@{a}" ‸prop-inner-html="@{a}" unsafe-html="@{a}" href="@{a}"></a><iframe ‸srcdoc="@{a}"></iframe>
    <script ‸src="@{a}">‸@{a}</script><style>p { color: ‸⟦<style>⟧@{a} }</style><meta http-equiv="refresh" ‸content="@{a}">
    <x-light online="@{a}"></x-light><bind-list ‸onclick="@{a}"></bind-list>`),

  'an expression or an element can opt out': view(`
    @{((city.nmae))} @{save(((title))) + ‸titel} @{(city.‸nmae)} <input value="@={((total))}">
    <!-- bind-ignore: an adapter takes it -->
    <p onward="@{nmae}">@{nmae}</p> <p>@{‸nmae}</p>`),

  'positions count the text as it is written': view(
    [
      `😀 &amp;&#x1F600;&notit; @{count &lt; 1 &amp;&amp; ‸a} 👩‍👩‍👧 @{'😀é' + ‸b}\r`,
      `<p title='&quot;😀\r\n&amp=@{"\u2028" + ‸c}'class=@{‸d} id = "@{‸e}">&lt;@{‸f}</b>@{‸g}</p>\r`,
      `<pre>\r\n\r\n@{‸h}</pre><textarea>\n&lt;b> @{‸i}</textarea>\r<p TITLE="@{‸ñ}"> &#32;@{‸𠮷 + ‸j}</p>`,
      `<p><b title="@{‸k}">1<p>2</b><table>@{‸l}<tr><td>@{‸m}</table><svg><![CDATA[@{‸n}]]></svg>`,
    ].join('\n'),
  ),

  'a fault in a type is reported in the type': `
    <bind-list item-type="import('./model.js').‸Town"><template>@{item.anything}</template></bind-list>
    <bind-list item-type="import(‸'./missing.js').City" ‸variables-type></bind-list>`,

  'a type that does not parse does not hide the faults of other pages': `<bind-list item-type="{ a: ‸, }"></bind-list>`,

  "a page's own script has its layouts checked": `<script type="module">
    inflate(layout/*<{ city: ${type('City')} }>*/\`<p>@{city.‸nmae}</p>\`); layout\`‸@{a +}\`;</script>`,
};

export const SCRIPTS = {
  'layouts.ts': `#!/usr/bin/env node
    import { layout, layout as markup } from 'bind-elements';
    import type { City } from './model.js';
    class Local { #own = 1; label = this.#own; }
    const unrelated: number = 'this error is for tsc to report';
    // layout\`@{a +}\` in a comment, and in a string and a pattern:
    const text = 'layout\`@{a +}\`', pattern = /layout\`@{a +}\`/;
    layout<{ city: City; take: (local: Local) => void; local: Array<Array<Local>> }>\`
      <tr><td title="\\u{1F600}\\n\\\` &amp; @{city.‸nmae}">@{take(local[0][0])} @{index} @{‸text}</td></tr>\`;
    export function make() {
      type Inner = { size: number };
      return \`\${markup<Inner>\`@{size} @{‸szie}\`}\`;
    }
    layout\`@{anything} ‸@{a +}\`;
    ‸⟦without \${}⟧layout\`\${text}\`;`,
  'layouts-in-javascript.js': `// @ts-nocheck
    import * as bind from 'bind-elements';
    /** @typedef {{ tags: string[] }} Local */
    bind.layout/*<Local>*/\`<bind-list items="@{tags}" span-count="@{‸tags}"><template>@{item.trim()} @{item.‸name}</template></bind-list>\`;`,
};

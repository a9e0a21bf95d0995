import { dedupe, example, removal, reversal, SAME, saying } from '../notation.mjs';
import { CANNOT_TELL, script } from '../shorthands.mjs';

const BLOCKS = {
  'a.html': ['{% if # %}', '{% else %}', '{% endif %}'],
  'a.html.erb': ['<% if # %>', '<% else %>', '<% end %>'],
  'a.ejs': ['<% if (#) { %>', '<% } else { %>', '<% } %>'],
  'a.hbs': ['{{#if #}}', '{{else}}', '{{/if}}'],
  'a.gohtml': ['{{ if .# }}', '{{ else }}', '{{ end }}'],
  'a.svelte': ['{#if #}', '{:else}', '{/if}'],
  'a.conf.j2': ['{% if # %}', '{% else %}', '{% endif %}'],
  'a.txt': ['{% if # %}', '{% else %}', '{% endif %}'],
  'a.sql': ['{% if # %}', '{% else %}', '{% endif %}'],
};

export default [
  removal(
    'a repeated element is removed whole',
    'a.xml',
    'wren',
    '<r>\n<i>\n<n>wren</n>\n</i>\n<i/>\n<o>\n<n>wren</n>\n</o>\n</r>\n',
    '<r>\n<i/>\n<o>\n</o>\n</r>\n',
  ),
  saying(
    /kept, from line 3/,
    removal("an element on its parent's last line", 'a.xml', 'old', '<a>\n<b/>\n<c>old\n</c></a>\n<d/>\n', undefined),
  ),

  example('a binding of many props', 'a.vue', '<a\n«  z="1"\n  v-bind="rest"\n  b="1"»\n/>', SAME),

  example(
    'elements',
    'a.xml',
    '<list>\n  <b>\n    <z/>\n  </b>\n  <a/>\n</list>\n',
    '<list>\n  <a/>\n  <b>\n    <z/>\n  </b>\n</list>\n',
  ),
  example(
    'XML without indentation',
    'a.xml',
    '<?xml version="1.0"?>\n<r>\n<b>\n<![CDATA[\n</b>]]>\n</b>\n<a/>\n</r>\n',
    '<?xml version="1.0"?>\n<r>\n<a/>\n<b>\n<![CDATA[\n</b>]]>\n</b>\n</r>\n',
  ),

  example(
    'front matter before HTML',
    'a.html',
    '---\nz: 1\n---\n<b></b>\n<a></a>\n',
    '---\nz: 1\n---\n<a></a>\n<b></b>\n',
  ),
  example(
    'HTML without end tags',
    'a.html',
    '<ul>\n<li>z<br>\n<!-- bee -->\n<li>b\n<li><img\nsrc=">">\n</ul>\n',
    '<ul>\n<li><img\nsrc=">">\n<!-- bee -->\n<li>b\n<li>z<br>\n</ul>\n',
  ),
  example('the end of a tag', 'a.html', '<img\n«  src="a"\n  alt="b" />»\n', '<img\n  alt="b"\n  src="a" />\n'),

  example(
    'the first line tells',
    'a.txt',
    '<?xml version="1.0"?>\n<r>\n<b>\n</b>\n<a/>\n</r>\n',
    '<?xml version="1.0"?>\n<r>\n<a/>\n<b>\n</b>\n</r>\n',
  ),
  example(
    'an end tag in capitals',
    'a.html',
    '<STYLE>\np {}\n</STYLE>\n<a></a>\n',
    '<a></a>\n<STYLE>\np {}\n</STYLE>\n',
  ),

  example('a wrapped tag', 'a.html', '<a id="a">x</a>\n<a\n  id="b"\n>\n  x\n</a>\n<a id="c">x</a>', SAME),

  reversal(
    'the front matter of Astro stays on top',
    'a.astro',
    '---\nf();\n---\n<a />\n<b />',
    '---\nf();\n---\n<b />\n<a />',
  ),
  example(
    'a line shared with the tag stays',
    'a.html',
    '<script>«c();\nb();\na();\nz();»</script>',
    '<script>c();\na();\nb();\nz();</script>',
  ),
  example('a selected script', 'a.html', `«${script('b(\n1);\na();')}»`, script('a();\nb(\n1);')),
  removal(
    'a statement, whole',
    'a.vue',
    'log',
    script('a();\nlog(\n  1,\n);') + script('log();\nb();'),
    script('a();') + script('b();'),
  ),
  example(
    'a script of no known language is text',
    'a.html',
    script('«b(\na)»', ' type="text/plain"'),
    script('a)\nb(', ' type="text/plain"'),
  ),
  reversal(
    'an else stays with its if',
    'a.vue',
    '<a v-if="x" />\n<b\n  v-else\n/>\n<c />',
    '<c />\n<a v-if="x" />\n<b\n  v-else\n/>',
  ),
  reversal(
    'a component is not the element of its name',
    'a.vue',
    '<Input>\n<a />\n</Input>\n<b />',
    '<b />\n<Input>\n<a />\n</Input>',
  ),
  ...Object.entries(BLOCKS).flatMap(([fileName, [opener, branch, closer]]) => {
    const block = (name) => `${opener.replace(/#(?!if)/, name)}\nx\n${branch}\ny\n${closer}\n`;
    return [
      example(`a block of ${fileName} is one item`, fileName, block('b') + block('a'), block('a') + block('b')),
      dedupe(`no line of a block of ${fileName} is a duplicate`, fileName, block('b') + block('a'), SAME),
    ];
  }),
  reversal(
    'each branch is a list',
    'a.html',
    '«{% if a %}\n<a />\n<b />\n{% else %}\n<c />\n<d />\n{% endif %}»',
    '{% if a %}\n<b />\n<a />\n{% else %}\n<d />\n<c />\n{% endif %}',
  ),
  reversal(
    'what sets something stays',
    'a.html',
    '{% load i18n %}\n<a />\n{# Why #}\n<b />',
    '{% load i18n %}\n{# Why #}\n<b />\n<a />',
  ),
  reversal(
    'branches on one line open one tag',
    'a.html',
    '{% if a %}<p id="a">{% else %}<p>{% endif %}\n</p>\n<b />',
    '<b />\n{% if a %}<p id="a">{% else %}<p>{% endif %}\n</p>',
  ),
  reversal('a tag that leaves its block', 'a.html', '{% if a %}\n<p>\n{% endif %}\n</p>\n<b />', CANNOT_TELL),
  reversal('a block that never closes', 'a.html', '{% if a %}\n<a />\n<b />', CANNOT_TELL),
  reversal('the code of a long directive', 'a.erb', '<%\n«a = f(\n1)»\n%>', CANNOT_TELL),
  reversal('a variable named "end" closes nothing', 'a.html', '{{ start }}\n{{ end }}', '{{ end }}\n{{ start }}'),
  removal(
    'no directive goes without its partner',
    'a.html',
    'x',
    '<pre>\n{% if a %}\nx\n{% endif %}\n</pre>',
    '<pre>\n{% if a %}\n{% endif %}\n</pre>',
  ),
];

// The extension's own page. VS Code shows no relative picture there, and follows no relative link.

const FOR_CONTRIBUTORS = /^## (?:Install, run, test|Manual)\n[^]*?(?=^## |(?![^]))/gm;

export function extensionPage(readme) {
  return readme
    .replace(FOR_CONTRIBUTORS, '')
    .replace(/^<!--.*\n/gm, '')
    .replace(/^!\[.*\n\n/gm, '')
    .replace(/\s\(\[[^\]]*\]\([^)]*\)\)/g, '')
    .replace(/\[([^\]]*)\]\((?!https:)[^)]*\)/g, '$1');
}

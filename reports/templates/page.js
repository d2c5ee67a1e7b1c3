// The page works without this. It makes the details modal, copies commands, and lets the arrow keys
// walk a table.
'use strict';

const elementAt = hash => document.getElementById(hash.slice(1));

const aboutProfiles = document.getElementById('about-profiles').cloneNode(true);
aboutProfiles.removeAttribute('id');

function dialogAt(hash) {
  const element = elementAt(hash);
  return element instanceof HTMLDialogElement ? element : null;
}

async function copy(command, button) {
  getSelection().selectAllChildren(command);
  try {
    await navigator.clipboard.writeText(command.textContent);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Selected';  // a page served without TLS has no clipboard
  }
}

function addCopyButtons(part) {
  for (const command of part.querySelectorAll(':not(.command) > kbd')) {
    const line = Object.assign(document.createElement('span'), {className: 'command'});
    const button = Object.assign(document.createElement('button'), {textContent: 'Copy'});
    button.addEventListener('click', () => copy(command, button));
    button.addEventListener('blur', () => button.textContent = 'Copy');
    command.replaceWith(line);
    line.append(command, button);
  }
}

function show(dialog) {
  const open = document.querySelector('dialog[open]');
  if (open === dialog) return;
  open?.close();
  if (!dialog) return;
  addCopyButtons(dialog);
  dialog.querySelector('.profiles')?.after(aboutProfiles);
  dialog.showModal();
}

/** Opens what is folded around an element, and says whether anything was. */
function unfold(target) {
  let opened = false;
  for (let fold; (fold = target?.closest('details:not([open])')); opened = true) fold.open = true;
  return opened;
}

function isOutside(event, element) {
  const box = element.getBoundingClientRect();
  return event.clientX < box.left || event.clientX > box.right ||
      event.clientY < box.top || event.clientY > box.bottom;
}

// Each dialog is a step in the history, so Back closes it. The state counts those since the page.
document.addEventListener('click', event => {
  const link = event.target.closest('a[href^="#"]');
  const onBackdrop = event.target instanceof HTMLDialogElement && isOutside(event, event.target);
  if (link?.matches('.close') || onBackdrop) {
    event.preventDefault();
    show(null);
  } else if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    const dialog = dialogAt(link.hash);
    if (dialog) {
      event.preventDefault();
      const earlier = dialogAt(location.hash) ? history.state?.dialogs : 0;
      history.pushState(earlier === undefined ? null : {dialogs: earlier + 1}, '', link.hash);
    }
    show(dialog);
    unfold(elementAt(link.hash));
  } else if (event.target.closest('.defects > li > details:not([open]) > summary')) {
    history.replaceState(null, '', '#' + event.target.closest('details').id);
  }
});

document.addEventListener('close', event => {
  if (dialogAt(location.hash) !== event.target || event.target.open) return;
  if (history.state?.dialogs) history.go(-history.state.dialogs);
  else history.replaceState(null, '', location.href.split('#')[0]);
}, true);

function followAddress() {
  const target = elementAt(location.hash);
  show(dialogAt(location.hash));
  if (unfold(target)) target.scrollIntoView();
}
window.addEventListener('popstate', followAddress);

/** The link nearest to `link` in the direction (dx, dy), among those of its table. */
function neighbour(link, dx, dy) {
  const from = link.getBoundingClientRect();
  let nearest = null;
  let least = Infinity;
  for (const other of link.closest('table').querySelectorAll('a')) {
    const to = other.getBoundingClientRect();
    const along = dx * (to.left - from.left) + dy * (to.top - from.top);
    const aside = Math.abs(dy * (to.left - from.left) + dx * (to.top - from.top));
    if (along > 1 && along + 100 * aside < least) [nearest, least] = [other, along + 100 * aside];
  }
  return nearest;
}

const directions = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

document.addEventListener('keydown', event => {
  if (!directions[event.key] || event.altKey || !event.target.matches('table a')) return;
  const next = neighbour(event.target, ...directions[event.key]);
  if (!next) return;
  event.preventDefault();
  event.target.tabIndex = -1;
  next.tabIndex = 0;
  next.focus();
});

// A row's second label stays beside its first, and what has the focus stays clear of both.
function measureLabels(event) {
  const box = event.target.closest?.('.scroll');
  if (!box) return;
  const width = selector => box.querySelector(selector)?.getBoundingClientRect().width ?? 0;
  box.style.setProperty('--lead', width('tbody .lead') + 'px');
  box.style.scrollPaddingLeft = width('tbody .lead') + width('tbody .second') + 'px';
}
document.addEventListener('scroll', measureLabels, true);
document.addEventListener('focusin', measureLabels);

// Paper can neither unfold nor scroll. All this must be done before the browser counts the pages,
// and so before the styles for print apply; `for-paper` stands in for them.
let foldedOnScreen = [];
window.addEventListener('beforeprint', () => {
  foldedOnScreen.push(...document.querySelectorAll('main details:not([open], .screen)'));
  for (const fold of foldedOnScreen) fold.open = true;
  document.documentElement.classList.add('for-paper');
  const elements = [...document.querySelectorAll('main :is(.formula > math, .scroll > table)')];
  const fits = elements.map(e => 0.98 * e.parentElement.clientWidth / e.getBoundingClientRect().width);
  elements.forEach((element, index) => element.style.setProperty('--fit', Math.min(1, fits[index] || 1)));
  document.documentElement.classList.remove('for-paper');
});
window.addEventListener('afterprint', () => {
  for (const fold of foldedOnScreen.splice(0)) fold.open = false;
});

// Each table is one stop for the Tab key.
for (const table of document.querySelectorAll('table')) {
  table.querySelectorAll('a').forEach((link, index) => link.tabIndex = index === 0 ? 0 : -1);
}

document.documentElement.classList.add('scripted');
addCopyButtons(document.querySelector('main'));
followAddress();

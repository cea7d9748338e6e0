// Stands at the top of a page, whose player comes only after megabytes of data. Until then it keeps the still
// pictures and the text out of sight, as they hold the answers. If the player cannot run, they appear.

document.documentElement.classList.add('loading');
// Unlike the events of loading, this one also comes when the download is stopped.
document.addEventListener('readystatechange', () => document.documentElement.classList.toggle('loading', document.readyState !== 'complete'));

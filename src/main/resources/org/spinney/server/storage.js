'use strict';
// Keeps the document in the browser, so that a reload loses nothing. Each tab has its own, and a new tab starts with the latest.
/* exported storeDocument, storeSentence, storedDocument */

const STORE = 'parts';
const ABOUT = -1;
const KEY = 'spinney-document';

const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open('spinney', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => reject(opening.error);
});

async function transact(mode, work) {
  const transaction = (await database).transaction(STORE, mode);
  const request = work(transaction.objectStore(STORE));
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request?.result);
    transaction.onabort = () => reject(new Error(`The browser cannot keep your work, so save it before you leave: ${transaction.error}`));
  });
}

function partsOf(id) {
  return IDBKeyRange.bound([id, ABOUT], [id, Infinity]);
}

// A tab deletes only a document that it has made itself.
function storeDocument({sentences, ...about}) {
  const replaced = sessionStorage.getItem(`${KEY}-made`);
  [sessionStorage, localStorage].forEach(storage => storage.setItem(KEY, about.id));
  sessionStorage.setItem(`${KEY}-made`, about.id);
  return transact('readwrite', store => {
    if (replaced) store.delete(partsOf(replaced));
    store.put(about, [about.id, ABOUT]);
    sentences.forEach((sentence, index) => store.put(sentence, [about.id, index]));
  });
}

// Stores what is said of the document, and one of its sentences if an index is given.
function storeSentence({sentences, ...about}, index) {
  return transact('readwrite', store => {
    store.put(about, [about.id, ABOUT]);
    if (index != null) store.put(sentences[index], [about.id, index]);
  });
}

async function storedDocument() {
  const id = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  const [about, ...sentences] = id ? await transact('readonly', store => store.getAll(partsOf(id))) : [];
  if (about) sessionStorage.setItem(KEY, id);
  return about && {...about, sentences};
}

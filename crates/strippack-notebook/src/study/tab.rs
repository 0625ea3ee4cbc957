//! The studies that one tab has open, and how its form is kept.
//!
//! A study that has been run never changes, but for its name, its measure and further results. Any other change
//! to the form makes a draft beside it. A draft changes in place until it is run, unless another tab has changed
//! it first: then each tab keeps its own.

use protocol::StudyFile;
use serde::{Deserialize, Serialize};

use super::shelf::{self, Card, Kept, Listed, Runs};
use super::{Design, first_starter, starters};
use crate::storage::{Failure, Storage, Transaction};

#[derive(Clone, Debug)]
struct Open {
    id: String,
    revision: u32,
    /// As it is stored.
    design: Design,
}

#[derive(Clone, Debug, Default)]
pub struct Tab {
    /// The study whose results are shown.
    results: Option<Open>,
    /// What the form holds, where that is not the design of the results.
    draft: Option<Open>,
}

/// What a tab opens after a reload.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bookmark {
    pub results: Option<String>,
    pub draft: Option<String>,
}

impl Bookmark {
    /// The ids to open, in order. Without a bookmark, or with one whose studies have gone, that of the latest.
    pub fn ids_among(bookmark: Option<Self>, listed: &[Listed]) -> Vec<String> {
        if bookmark == Some(Self::default()) {
            return Vec::new();
        }
        let Self { results, draft } = bookmark.unwrap_or_default();
        let mut ids: Vec<String> = results.into_iter().chain(draft).collect();
        ids.retain(|id| listed.iter().any(|each| each.id == *id));
        if ids.is_empty() {
            ids.extend(listed.first().map(|latest| latest.id.clone()));
        }
        ids
    }
}

impl Tab {
    pub fn bookmark(&self) -> Bookmark {
        let id = |open: &Option<Open>| open.as_ref().map(|open| open.id.clone());
        Bookmark { results: id(&self.results), draft: id(&self.draft) }
    }

    /// What the form holds, as far as it has been kept.
    pub fn design(&self) -> Design {
        let open = self.draft.as_ref().or(self.results.as_ref());
        open.map_or_else(|| Design::new(first_starter(), &[]), |open| open.design.clone())
    }

    /// A draft opens beside the results that are shown.
    pub fn open(&mut self, Kept { id, card, files, .. }: &Kept) {
        let design = Design::new(card.study.clone(), files);
        let open = Some(Open { id: id.clone(), revision: card.revision, design });
        if card.runs.is_some() {
            *self = Self { results: open, draft: None };
        } else {
            self.draft = open;
        }
    }

    /// Lets go of a study that has been deleted.
    pub fn close(&mut self, id: &str) {
        self.results.take_if(|open| open.id == id);
        self.draft.take_if(|open| open.id == id);
    }

    /// Leaves what is open on the shelf. Only a starter that nobody has changed is not worth a line in the list.
    pub async fn leave(&mut self, storage: &impl Storage) {
        if self.draft.as_ref().is_some_and(|draft| starters(&[]).contains(&draft.design.study)) {
            // If that fails it is listed, which does no harm.
            let _ = self.discard_draft(storage).await;
        }
        *self = Self::default();
    }

    /// Opens the draft that is this design already, so that a link or a file that is opened twice makes one.
    pub async fn adopt(&mut self, storage: &impl Storage, design: &Design) {
        // Own jobs may differ under one name.
        if !design.files.is_empty() {
            return;
        }
        for Listed { id, card } in shelf::list(storage).await.unwrap_or_default() {
            if let Some(twin) = card.ok().filter(|card| card.runs.is_none() && card.study == design.study) {
                self.draft = Some(Open { id, revision: twin.revision, design: design.clone() });
            }
        }
    }

    /// Stores what the form holds. Says whether there was anything to store.
    pub async fn keep(&mut self, storage: &impl Storage, design: &Design) -> Result<bool, Failure> {
        if *design == self.design() {
            return Ok(false);
        }
        match self.results.as_mut().filter(|results| results.design.has_same_runs(design)) {
            Some(results) => {
                let transaction = storage.begin().await?;
                let card =
                    shelf::card(&transaction, &results.id).await?.ok_or_else(shelf::deleted_elsewhere)?;
                let card = Card { study: design.study.clone(), ..card };
                transaction.commit(vec![shelf::put_card(&results.id, &card)]).await?;
                results.design = design.clone();
                self.discard_draft(storage).await?;
            }
            None => self.keep_draft(storage, design).await?,
        }
        Ok(true)
    }

    /// The open draft, unless another tab has changed, run or deleted it.
    async fn own_draft(&self, transaction: &impl Transaction) -> Result<Option<Open>, Failure> {
        let Some(draft) = &self.draft else { return Ok(None) };
        let card = shelf::card(transaction, &draft.id).await?;
        let is_own = card.is_some_and(|card| card.revision == draft.revision && card.runs.is_none());
        Ok(is_own.then(|| draft.clone()))
    }

    async fn discard_draft(&mut self, storage: &impl Storage) -> Result<(), Failure> {
        let transaction = storage.begin().await?;
        if let Some(draft) = self.own_draft(&transaction).await? {
            transaction.commit(shelf::delete_draft(&draft.id)).await?;
        }
        self.draft = None;
        Ok(())
    }

    async fn keep_draft(&mut self, storage: &impl Storage, design: &Design) -> Result<(), Failure> {
        let transaction = storage.begin().await?;
        let last = self.own_draft(&transaction).await?;
        let has_files = last.as_ref().is_some_and(|last| last.design.files == design.files);
        let next = successor(storage, last, design);
        let card =
            Card { revision: next.revision, study: design.study.clone(), runs: None, time: storage.now() };
        let mut changes = vec![shelf::put_card(&next.id, &card)];
        if !has_files {
            changes.push(shelf::put_files(&next.id, &design.files));
        }
        transaction.commit(changes).await?;
        self.draft = Some(next);
        Ok(())
    }

    /// Makes a study with results of the design, in the place of its draft. The last results stay on the shelf.
    /// `files` are those of all its jobs. It is open even if it could not be stored.
    pub async fn start(
        &mut self,
        storage: &impl Storage,
        design: &Design,
        files: &[StudyFile],
        planned: u32,
    ) -> Result<(), Failure> {
        let stored = async {
            let transaction = storage.begin().await?;
            let next = successor(storage, self.own_draft(&transaction).await?, design);
            let runs = Some(Runs { done: 0, planned });
            let card =
                Card { revision: next.revision, study: design.study.clone(), runs, time: storage.now() };
            transaction
                .commit(vec![shelf::put_card(&next.id, &card), shelf::put_files(&next.id, files)])
                .await?;
            Ok::<_, Failure>(next)
        }
        .await;
        let open = stored.clone().unwrap_or_else(|_| successor(storage, None, design));
        *self = Self { results: Some(open), draft: None };
        stored.map(drop)
    }

    /// Stores the open results whole, after storage has failed or another tab has deleted them.
    pub async fn keep_results(
        &self,
        storage: &impl Storage,
        files: &[StudyFile],
        rows: &str,
        runs: Runs,
    ) -> Result<(), Failure> {
        let Some(Open { id, revision, design }) = &self.results else { return Ok(()) };
        let card =
            Card { revision: *revision, study: design.study.clone(), runs: Some(runs), time: storage.now() };
        let changes =
            vec![shelf::put_card(id, &card), shelf::put_files(id, files), shelf::put_rows(storage, id, rows)];
        storage.begin().await?.commit(changes).await
    }
}

/// The next revision of a draft, or a new study if there is none.
fn successor(storage: &impl Storage, last: Option<Open>, design: &Design) -> Open {
    let (id, revision) = last.map_or_else(|| (storage.fresh_id(), 0), |last| (last.id, last.revision));
    Open { id, revision: revision + 1, design: design.clone() }
}

//! Holds the workspace, and keeps one signal for each part of it that a view follows.

use std::sync::Arc;

use leptos::prelude::*;
use strippack_document::Workspace;

type Publisher = Box<dyn Fn(&Workspace)>;

#[derive(Clone, Copy)]
pub struct Mirror {
    workspace: StoredValue<Workspace, LocalStorage>,
    publishers: StoredValue<Vec<Publisher>, LocalStorage>,
}

impl Mirror {
    pub fn new(workspace: Workspace) -> Self {
        Self { workspace: StoredValue::new_local(workspace), publishers: StoredValue::new_local(Vec::new()) }
    }

    pub fn look<T>(self, look: impl FnOnce(&Workspace) -> T) -> T {
        look(&self.workspace.read_value())
    }

    /// Every signal is up to date when this returns.
    pub fn change<T>(self, change: impl FnOnce(&mut Workspace) -> T) -> T {
        let result = change(&mut self.workspace.write_value());
        let workspace = self.workspace.read_value();
        for publish in self.publishers.read_value().iter() {
            publish(&workspace);
        }
        result
    }

    pub fn value<T: PartialEq + Send + Sync + 'static>(self, pick: fn(&Workspace) -> T) -> ReadSignal<T> {
        self.part(pick, T::eq)
    }

    /// For a part that is large, and is replaced whenever it changes.
    pub fn shared<T: Send + Sync + 'static>(self, pick: fn(&Workspace) -> Arc<T>) -> ReadSignal<Arc<T>> {
        self.part(pick, Arc::ptr_eq)
    }

    pub fn optional<T: Send + Sync + 'static>(
        self,
        pick: fn(&Workspace) -> Option<Arc<T>>,
    ) -> ReadSignal<Option<Arc<T>>> {
        self.part(pick, |one, other| one.as_ref().map(Arc::as_ptr) == other.as_ref().map(Arc::as_ptr))
    }

    fn part<T: Send + Sync + 'static>(
        self,
        pick: fn(&Workspace) -> T,
        is_same: fn(&T, &T) -> bool,
    ) -> ReadSignal<T> {
        let (part, set_part) = signal(self.look(pick));
        self.publishers.write_value().push(Box::new(move |workspace| {
            let value = pick(workspace);
            if !is_same(&value, &part.read_untracked()) {
                set_part.set(value);
            }
        }));
        part
    }
}

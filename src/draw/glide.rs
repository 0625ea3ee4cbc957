//! Lets pieces glide from one layout to the next, so that the eye sees what moved.

use std::sync::Arc;

use strippack_view::pace::glide_seconds;
use strippack_view::viewport::Rect;

use super::scene::{Scene, ScenePiece};

/// More than this would be a blur, and slow.
const MOST_PIECES: usize = 600;

#[derive(Default)]
pub struct Glide {
    scene: Option<Arc<Scene>>,
    /// Where each piece set out from, by identity.
    origins: Vec<Option<Rect>>,
    started: f64,
    seconds: f64,
}

impl Glide {
    /// Heads for this scene, from wherever the pieces are now.
    pub fn aim_at(&mut self, scene: &Arc<Scene>, now: f64, animated: bool) {
        let Some(last) = self.scene.replace(Arc::clone(scene)) else { return };
        let is_small = last.job.piece_count() <= MOST_PIECES as u64;
        // Outlines on their way would pass for pieces that overlap.
        if scene.has_outlines || !(animated && is_small && Arc::ptr_eq(&last.job, &scene.job)) {
            return self.origins.clear();
        }
        let spot = |piece: &ScenePiece| (piece.identity, piece.rect);
        if last.pieces.iter().map(spot).eq(scene.pieces.iter().map(spot)) {
            return;
        }
        let mut origins = vec![None; MOST_PIECES];
        last.pieces.iter().for_each(|piece| origins[piece.identity] = Some(self.place(piece, now)));
        (self.origins, self.seconds, self.started) = (origins, glide_seconds(now - self.started), now);
    }

    pub fn is_under_way(&self, now: f64) -> bool {
        !self.origins.is_empty() && now - self.started < self.seconds
    }

    pub fn place(&self, piece: &ScenePiece, now: f64) -> Rect {
        match self.origins.get(piece.identity) {
            Some(Some(origin)) if self.is_under_way(now) => {
                origin.towards(&piece.rect, 1.0 - (1.0 - (now - self.started) / self.seconds).powi(3))
            }
            _ => piece.rect,
        }
    }
}

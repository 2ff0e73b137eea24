//! After any write, no seat is given twice, nobody holds half of a combination, and no seat stays empty
//! while someone who may take it waits.

mod cancelling;
mod changes;
mod coverage;
mod entry_points;
mod game;
mod oracle;
mod promises;
mod registering;
mod rosters;

use coverage::Coverage;
use game::Game;
use registrar_store::testing::TestDatabase;

const STEPS: usize = 200;

#[tokio::test(flavor = "multi_thread")]
async fn seats_and_waitlists_agree_with_the_oracle_after_every_step() {
    let (mut coverage, mut games) = (Coverage::default(), 0);
    for seed in crate::seeds() {
        let mut game = Game::new(seed, TestDatabase::new().await, &mut coverage).await;
        for _ in 0..STEPS {
            step(&mut game).await;
        }
        game.wait_for_too_many().await;
        game.store.assert_sound().await;
        games += 1;
    }
    // Fewer are run to look into a failure.
    if games >= 6 {
        coverage.assert_complete();
    }
}

/// A new way into or out of a section gets a line here.
async fn step(game: &mut Game<'_>) {
    game.begin();
    let expected = match game.random.u8(..100) {
        0..54 => game.register().await,
        54..58 => game.come_after_a_seat_fell_free().await,
        58..64 => game.make_room().await,
        64..77 => game.change().await,
        77..80 => game.give_permit().await,
        80..82 => game.import_drops().await,
        82..85 => game.cancel().await,
        _ => game.other_entry_point().await.and(None),
    };
    game.verify(expected).await;
}

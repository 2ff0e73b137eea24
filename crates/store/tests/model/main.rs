//! The model test: seeded random sequences of operations, on a real database and on a plain model
//! in memory, with chunks so small that every operation crosses their ends.
//!
//! `MODEL_SEEDS=0..500` runs other seeds than the usual few. On PostgreSQL, a sequence moves between
//! the two databases by its backups.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

mod college;
mod edits;
mod files;
mod identities;
mod model;
mod moved_values;
mod older_files;
mod reversals;
mod rosters;
mod samples;
mod seats;
mod world;

use registrar_store::testing::CHUNK_SIZE;
use world::World;

const STEPS: usize = 70;

fn seeds() -> impl Iterator<Item = u64> {
    CHUNK_SIZE.get_or_init(|| 3);
    let seeds = std::env::var("MODEL_SEEDS").unwrap_or("0..6".into());
    let (first, end) = seeds.split_once("..").unwrap();
    (first.parse::<u64>().unwrap()..end.parse().unwrap()).inspect(|seed| println!("seed {seed}"))
}

#[tokio::test(flavor = "multi_thread")]
async fn the_store_agrees_with_the_model_after_every_step() {
    for seed in seeds() {
        let mut world = World::new(seed).await;
        world.populate().await;
        world.save_a_file().await;
        for _ in 0..STEPS {
            step(&mut world).await;
            world.verify().await;
        }
    }
}

/// A new write of the store's gets a line here.
async fn step(world: &mut World) {
    match world.random.u8(..145) {
        0..12 => world.add().await,
        12..28 => world.change().await,
        28..32 => world.save_stale().await,
        32..39 => world.bulk().await,
        39..51 => world.delete().await,
        51..69 => world.undo().await,
        69..77 => world.restore().await,
        77..80 => world.erase().await,
        80..85 => world.import_roster().await,
        85..89 => world.export().await,
        89..95 => world.import_an_export().await,
        95..97 => world.move_by_files().await,
        97..100 => world.move_by_backup().await,
        100..107 => world.merge().await,
        107..111 => world.regrade().await,
        111..115 => world.redefine().await,
        115..117 => world.move_by_workbook().await,
        117..121 => world.import_workbook().await,
        121..133 => world.import_an_older_file().await,
        133..135 => world.remove_sample().await,
        135..137 => world.change_logo().await,
        137..141 => world.move_values().await,
        _ => world.paste_rows().await,
    }
}

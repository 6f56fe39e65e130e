use futures_util::future::join_all;

use super::*;

#[tokio::test]
async fn a_failed_or_panicking_write_is_undone_alone() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let results = join_all((0..30).map(|number| {
        store.write(move |transaction| {
            transaction.next_number("kept")?;
            match number % 3 {
                0 => Ok(()),
                1 => Err(Error::Closed),
                _ => panic!("on purpose"),
            }
        })
    }))
    .await;

    assert_eq!(results.iter().filter(|result| result.is_ok()).count(), 10);
    assert!(matches!(results[2], Err(Error::Panicked)));
    assert_eq!(
        store
            .write(|transaction| transaction.next_number("kept"))
            .await
            .unwrap(),
        11
    );
}

#[tokio::test]
async fn a_newer_store_is_refused_untouched() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let future = "INSERT INTO migrations (version) VALUES (9999)";
    store
        .write(move |transaction| transaction.execute(future, &[]))
        .await
        .unwrap();
    let versions = || store.read(|tx| tx.all::<i64>("SELECT version FROM migrations", &[]));
    let before = versions().await.unwrap();

    let reopened = Store::open(store.0.location.clone(), Clock::default()).await;

    assert!(matches!(reopened, Err(Error::TooNew { found: 9999, .. })));
    assert_eq!(versions().await.unwrap(), before);
}

#[tokio::test]
async fn a_database_failure_keeps_its_result_code() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let sql = "INSERT INTO migrations (version) VALUES (NULL)";

    let error = store.write(|tx| tx.execute(sql, &[])).await.unwrap_err();

    assert_eq!(
        error.to_string(),
        "the database failed: NOT NULL constraint failed: migrations.version"
    );
    let Error::Database(failure) = error else {
        panic!("{error:?}")
    };
    let DatabaseError::Sqlite(cause) = &*failure else {
        panic!("{failure:?}")
    };
    assert_eq!(
        cause.sqlite_error_code(),
        Some(rusqlite::ErrorCode::ConstraintViolation)
    );
}

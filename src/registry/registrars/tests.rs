//! Registrars' accounts: funds, the audit, ids and passwords.

use store::Store;

use super::*;

async fn with_accounts(test: impl FnOnce(&Transaction<'_>) -> Result<(), Error> + Send + 'static) {
    let (store, _folder) = Store::temporary().await.unwrap();
    let testing = store.write(|transaction| {
        let hash = AtpHash::cheap("secret-1").unwrap();
        add(transaction, "Prepaid", &hash, Some(Money::whole(15)))?;
        add(transaction, "trusted", &hash, None)?;
        test(transaction)
    });
    testing.await.unwrap();
}

#[tokio::test]
async fn only_a_prepaid_registrar_runs_out_of_funds() {
    with_accounts(|transaction| {
        let create = |id| charge(transaction, id, Money::whole(10), "create", "a.shop");
        assert_eq!([create("Prepaid")?, create("Prepaid")?], [true, false]);
        assert!(create("trusted")? && create(IN_PROCESS_ID)?);
        post(
            transaction,
            "Prepaid",
            Money::whole(-10),
            "autorenew",
            "a.shop",
        )?;
        assert!(charge(
            transaction,
            "Prepaid",
            Money::ZERO,
            "create",
            "free.shop"
        )?);

        let balances: Vec<_> = all(transaction)?
            .iter()
            .map(|registrar| registrar.balance)
            .collect();
        assert_eq!(balances, [Money::whole(-5), Money::whole(-10)]);
        let causes = statement(transaction, "Prepaid", 0, 9)?
            .into_iter()
            .map(|line| line.cause);
        assert!(causes.eq(["credit", "create", "autorenew"]));
        assert!(statement(transaction, IN_PROCESS_ID, 0, 9)?.is_empty());
        Ok(())
    })
    .await;
}

#[tokio::test]
async fn the_audit_finds_a_lost_entry() {
    with_accounts(|transaction| {
        assert_eq!(audit(transaction)?, [""; 0]);
        transaction.execute("DELETE FROM registrar_ledger", &[])?;
        assert!(audit(transaction)?.concat().contains("Prepaid has 15.00"));
        Ok(())
    })
    .await;
}

#[tokio::test]
async fn an_id_is_new_and_fits_a_login() {
    with_accounts(|transaction| {
        let add = |id| add(transaction, id, &AtpHash::cheap("secret-1").unwrap(), None);
        assert!(matches!(add("Gateway"), Err(Error::Reserved)));
        assert!(matches!(add("prepaid"), Err(Error::Exists(_))));
        for id in ["ab", "seventeen-letters", "two words"] {
            assert!(matches!(add(id), Err(Error::InvalidId(_))), "{id}");
        }
        Ok(())
    })
    .await;
}

#[test]
fn a_password_fits_a_login() {
    for password in [
        "short",
        "seventeen-letters",
        "two  blanks",
        " leading",
        "a\ttab-1",
    ] {
        assert!(
            matches!(hash_password(password), Err(Error::InvalidPassword)),
            "{password}"
        );
    }
}

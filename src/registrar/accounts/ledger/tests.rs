use store::Store;

use super::*;
use crate::accounts::members::{Changes, add_for_test};
use crate::accounts::{Error, members, statement};

/// Runs `check` in a store where M-1 and M-2 have 50.00 each.
async fn with_two_members(check: fn(&Transaction<'_>) -> Result<(), Error>) {
    let (store, _folder) = Store::temporary().await.unwrap();
    for id in ["M-1", "M-2"] {
        add_for_test(&store, id, "secret", Money::whole(50))
            .await
            .unwrap();
    }
    store.write(check).await.unwrap();
}

fn short(available: i32) -> Hold {
    Hold::InsufficientFunds {
        available: Money::whole(available),
    }
}

fn debit(tx: &Transaction<'_>, units: i32) -> store::Result<Posted> {
    post(tx, "M-1", Entry::by_operator(-Money::whole(units), None))
}

#[tokio::test]
async fn holds_stop_at_the_balance_plus_the_credit_limit() {
    with_two_members(|tx| {
        let limit = Changes {
            credit_limit: Some(Money::whole(10)),
            ..Changes::default()
        };
        members::change(tx, "M-1", limit)?;
        assert_eq!(hold(tx, "M-1", 1, Money::whole(40))?, Hold::Placed);
        assert_eq!(hold(tx, "M-1", 2, Money::whole(21))?, short(20));
        assert_eq!(hold(tx, "M-1", 3, Money::whole(20))?, Hold::Placed);
        assert_eq!(holding_commands(tx)?, [1, 3]);

        for command in [1, 1, 2] {
            release(tx, command)?;
        }
        assert_eq!(members::get(tx, "M-1")?.available(), Money::whole(40));
        assert_eq!(members::get(tx, "M-2")?.available(), Money::whole(50));
        Ok(())
    })
    .await;
}

#[tokio::test]
async fn holding_again_replaces_the_hold_unless_it_is_refused() {
    with_two_members(|tx| {
        assert_eq!(hold(tx, "M-1", 1, Money::whole(40))?, Hold::Placed);
        assert_eq!(hold(tx, "M-1", 1, Money::whole(50))?, Hold::Placed);
        assert_eq!(hold(tx, "M-1", 1, Money::whole(51))?, short(50));
        assert_eq!(hold(tx, "M-2", 1, Money::whole(51))?, short(50));
        assert_eq!(members::get(tx, "M-1")?.held, Money::whole(50));

        assert_eq!(hold(tx, "M-2", 1, Money::whole(5))?, Hold::Placed);
        assert_eq!(members::get(tx, "M-1")?.held, Money::ZERO);
        assert_eq!(audit(tx)?, [""; 0]);
        Ok(())
    })
    .await;
}

#[tokio::test]
async fn an_overdrawn_member_keeps_its_holds_and_what_is_free() {
    with_two_members(|tx| {
        assert_eq!(hold(tx, "M-1", 1, Money::whole(10))?, Hold::Placed);
        assert_eq!(debit(tx, 70)?.new_balance, Money::whole(-20));
        assert_eq!(hold(tx, "M-1", 1, Money::whole(10))?, Hold::Placed);
        assert_eq!(hold(tx, "M-1", 2, Money::ZERO)?, Hold::Placed);
        assert_eq!(hold(tx, "M-1", 3, Money::whole(1))?, short(-30));
        Ok(())
    })
    .await;
}

#[tokio::test]
async fn a_statement_comes_in_pages_with_running_balances() {
    with_two_members(|tx| {
        for units in [1, 2, 3] {
            debit(tx, units)?;
        }
        let balances = |member, after| -> store::Result<Vec<_>> {
            let lines = statement::page(tx, member, after, 3)?;
            Ok(lines
                .iter()
                .map(|line| format!("{} {}", line.cause, line.new_balance))
                .collect())
        };
        assert_eq!(
            balances("M-1", 0)?,
            ["credit 50.00", "debit 49.00", "debit 47.00"]
        );
        assert_eq!(balances("M-1", 3)?, ["debit 44.00"]);
        assert_eq!(balances("M-2", 0)?, ["credit 50.00"]);
        Ok(())
    })
    .await;
}

#[tokio::test]
async fn the_audit_finds_a_lost_entry_and_a_lost_hold() {
    with_two_members(|tx| {
        debit(tx, 10)?;
        assert_eq!(hold(tx, "M-2", 1, Money::whole(5))?, Hold::Placed);
        tx.execute("DELETE FROM ledger WHERE number = 2", &[])?;
        tx.execute("DELETE FROM holds", &[])?;
        let expected = [
            "M-1 has 40.00, but its entries add up to 50.00",
            "M-1 had 2 entries, but the ledger has 1",
            "M-2 has 5.00 held, but its holds add up to 0.00",
        ];
        assert_eq!(audit(tx)?, expected);
        Ok(())
    })
    .await;
}

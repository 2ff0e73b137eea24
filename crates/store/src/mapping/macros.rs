//! The macro that turns a column mapping into typed diesel statements.

macro_rules! map_table {
    ($table:ident { $($column:ident: $slot:ident $(($key:literal))?,)* } $($computed:pat => $expression:expr),*) => {
        impl Table for $table::table {
            fn columns(&self) -> Columns {
                Columns(|slot| match slot {
                    Slot::Id => Spliced::of($table::id).into(),
                    Slot::Version => Spliced::of($table::version).into(),
                    $(Slot::$slot $(($key))? => Spliced::of($table::$column.assume_not_null()).into(),)*
                    $($computed => $expression,)*
                    // A test sorts and filters by every declared field, and so finds such a gap.
                    _ => crate::mapping::custom::column(concat!(stringify!($table), "."), slot)
                        .unwrap_or_else(|| unreachable!("{} has no column for {slot:?}", stringify!($table))),
                })
            }

            fn slots(&self) -> &'static [Slot] {
                &[$(Slot::$slot $(($key))?),*]
            }

            fn names(&self) -> &'static [&'static str] {
                &[$(stringify!($column)),*]
            }

            fn select(&self, select: Select) -> Statement {
                let mut query = $table::table.into_boxed::<Db>().select(self.columns().select_list(&select.columns));
                for condition in select.conditions {
                    query = query.filter(self.columns().predicate(condition));
                }
                for (slot, descending) in select.order {
                    query = query.then_order_by(self.columns().ordering(slot, descending));
                }
                if let Some(limit) = select.limit {
                    query = query.limit(limit);
                }
                Statement::new(query)
            }

            fn select_from(&self, source: Statement, select: Select) -> Statement {
                self.columns().select_among(stringify!($table), source, select)
            }

            fn insert<'a>(
                &self,
                db: &'a mut Connection,
                rows: Vec<(Base, Vec<Cell>)>,
            ) -> BoxFuture<'a, QueryResult<()>> {
                const COLUMNS: &[&str] = &["id", "version", $(stringify!($column)),*];
                let rows = insert::with_bases(rows);
                match db {
                    // A column is one array, where a value each would take longer to parse than to insert.
                    Connection::Postgres(db) => {
                        let mut rows = Vec::from_iter(rows.into_iter().map(Vec::into_iter));
                        let insert = diesel::sql_query(super::bulk::from_arrays(stringify!($table), COLUMNS))
                            .into_boxed()
                            .bind::<Array<BigInt>, _>(BigInt::bind_next(&mut rows))
                            .bind::<Array<BigInt>, _>(BigInt::bind_next(&mut rows))
                            $(.bind::<Array<SqlTypeOf<$table::$column>>, _>(SqlTypeOf::<$table::$column>::bind_next(&mut rows)))*;
                        diesel_async::RunQueryDsl::execute(insert, db).map(|done| done.map(drop)).boxed()
                    }
                    Connection::Sqlite(db) => {
                        let fits = &[BigInt::fit, BigInt::fit, $(SqlTypeOf::<$table::$column>::fit),*];
                        insert::into_sqlite(db, stringify!($table), COLUMNS, insert::fitted(rows, fits))
                    }
                }
            }

            fn update(&self, rows: Condition, version: Option<Version>, cells: Vec<Option<Cell>>) -> Statement {
                let mut cells = cells.into_iter();
                let set = [
                    assignment::<BigInt>("version = {}", version.map(|version| Cell::Int(version.0))),
                    $(assignment::<SqlTypeOf<$table::$column>>(concat!(stringify!($column), " = {}"), cells.next().flatten()),)*
                ];
                // Unlike diesel's own update, it stays prepared.
                let set = Statement::spliced("{}", Vec::from(set).into_iter().flatten());
                let parts = [set, Statement::new(self.columns().predicate(rows))];
                Statement::spliced(concat!("UPDATE ", stringify!($table), " SET {} WHERE {}"), parts)
            }

            fn delete(&self, rows: Condition) -> Statement {
                Statement::new(diesel::delete($table::table).filter(self.columns().predicate(rows)))
            }
        }
    };
}
pub(crate) use map_table;

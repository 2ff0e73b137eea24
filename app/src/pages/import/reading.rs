//! How a sheet is read: its columns, and the options for its file.

use leptos::prelude::*;

use super::{
    inputs::{DraftInput, Settings},
    report::Notes,
};
use crate::{
    server_fns::import::screen::{Column, Reading},
    ui::widgets::SimpleTable,
};

#[component]
pub fn SheetReading(reading: Memo<Reading>) -> impl IntoView {
    let columns = move || reading.read().columns.clone();
    let settings = Signal::derive(move || reading.read().settings.clone());
    view! {
        <SimpleTable headers=["Column", "First values", "Read as"]>
            <For each=columns key=Column::clone let:column>
                <tr>
                    <td>{column.header}</td>
                    <td class="muted">{column.first_values}</td>
                    <td>
                        <DraftInput input=column.field />
                    </td>
                </tr>
            </For>
        </SimpleTable>
        <Settings settings />
        {move || view! { <Notes notes=reading.read().notes.clone() /> }}
    }
}

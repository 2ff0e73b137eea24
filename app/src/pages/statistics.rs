//! The statistics page: each figure as a chart and as a table.

use leptos::prelude::*;
use registrar_domain::{Bar, Chart, Result};

use super::request::Visit;
use crate::ui::{
    server_html::ServerHtml,
    views::CollectAny,
    widgets::{anchor, simple_table},
};

const WIDTH: usize = 520;
const BARS_HEIGHT: i64 = 130;
/// Room for the largest figure above the bars.
const TOP: i64 = 18;
const LABEL_CHARS: usize = 13;
/// Slanted labels reach to the left of the first bar.
const LEFT: usize = 36;

pub async fn page(Visit { store, .. }: Visit<'_>) -> Result<ServerHtml> {
    let charts = store.statistics().await?.into_iter().map(chart).collect_any();
    Ok(ServerHtml::new("Statistics", vec![], view! { <div class="charts">{charts}</div> }))
}

fn chart(Chart { title, columns, bars }: Chart) -> AnyView {
    let Some(largest) = bars.iter().filter(|bar| bar.size > 0).max_by_key(|bar| bar.size).cloned()
    else {
        return view! {
            <section>
                <h2>{title}</h2>
                <p class="empty">"There is nothing to count yet."</p>
            </section>
        }
        .into_any();
    };
    let step = ((WIDTH - LEFT) / bars.len()).clamp(2, 80);
    let labelled = 14_usize.div_ceil(step);
    let column = |(index, bar): (usize, &Bar)| {
        let (x, height) =
            (LEFT + index * step, (bar.size * BARS_HEIGHT / largest.size).max(bar.size.min(1)));
        let slant =
            format!("translate({} {}) rotate(-40)", x + step / 2 + 3, TOP + BARS_HEIGHT + 11);
        let label = if index % labelled == 0 { shortened(&bar.label) } else { String::new() };
        view! {
            <g>
                <rect
                    x=x + step / 8
                    y=TOP + BARS_HEIGHT - height
                    width=step - step / 4
                    height=height
                    rx="2"
                />
                <text transform=slant text-anchor="end">
                    {label}
                </text>
            </g>
        }
    };
    let rows = bars
        .iter()
        .map(|bar| vec![anchor(bar.path.clone(), bar.label.clone()), bar.shown.clone().into_any()]);
    view! {
        <section>
            <h2>{title.clone()}</h2>
            <svg
                viewBox=format!("0 0 {WIDTH} 215")
                role="img"
                aria-label=format!("{title}, as in the table below")
            >
                <path d=format!("M0 {TOP}H{WIDTH}M0 {}H{WIDTH}", TOP + BARS_HEIGHT) />
                <text y=TOP - 5>{largest.shown.clone()}</text>
                {bars.iter().enumerate().map(column).collect_any()}
            </svg>
            <div class="chart-table">
                {simple_table(&[&columns.0, &format!("#{}", columns.1)], rows)}
            </div>
        </section>
    }
    .into_any()
}

fn shortened(label: &str) -> String {
    match label.char_indices().nth(LABEL_CHARS) {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label.into(),
    }
}

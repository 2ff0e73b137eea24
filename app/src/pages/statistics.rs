//! The statistics page: each figure as a chart and as a table.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Bar, Chart};

use crate::{
    server_fns::reports,
    ui::{
        failure::{Loading, failed},
        heading::Heading,
        widgets::SimpleTable,
    },
};

const WIDTH: usize = 520;
const BARS_HEIGHT: i64 = 130;
/// Room for the largest figure above the bars.
const TOP: i64 = 18;
const LABEL_CHARS: usize = 13;
/// Slanted labels reach to the left of the first bar.
const LEFT: usize = 36;

#[component]
pub fn StatisticsPage() -> impl IntoView {
    let charts = Resource::new(|| (), |()| reports::statistics());
    let show = |charts: Vec<Chart>| {
        view! {
            <Heading title="Statistics" />
            <div class="content stack">
                <div class="charts">
                    {charts.into_iter().map(|chart| view! { <Figure chart /> }).collect_view()}
                </div>
            </div>
        }
    };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { charts.await.map(show) })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn Figure(chart: Chart) -> impl IntoView {
    let Chart { title, columns: (label, figure), bars } = chart;
    let row = |bar: &Bar| {
        view! {
            <tr>
                <td>
                    <a href=bar.path.clone()>{bar.label.clone()}</a>
                </td>
                <td class="number">{bar.shown.clone()}</td>
            </tr>
        }
    };
    let rows = bars.iter().map(row).collect_view();
    let content = match bars.iter().filter(|bar| bar.size > 0).max_by_key(|bar| bar.size).cloned() {
        Some(largest) => Either::Left(view! {
            <BarChart title=title.clone() bars largest />
            <div class="chart-table">
                <SimpleTable headers=[label, format!("#{figure}")]>{rows}</SimpleTable>
            </div>
        }),
        None => Either::Right(view! { <p class="empty">"There is nothing to count yet."</p> }),
    };
    view! {
        <section>
            <h2>{title}</h2>
            {content}
        </section>
    }
}

#[component]
fn BarChart(title: String, bars: Vec<Bar>, largest: Bar) -> impl IntoView {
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
    view! {
        <svg
            viewBox=format!("0 0 {WIDTH} 215")
            role="img"
            aria-label=format!("{title}, as in the table below")
        >
            <path d=format!("M0 {TOP}H{WIDTH}M0 {}H{WIDTH}", TOP + BARS_HEIGHT) />
            <text y=TOP - 5>{largest.shown.clone()}</text>
            {bars.iter().enumerate().map(column).collect_view()}
        </svg>
    }
}

fn shortened(label: &str) -> String {
    match label.char_indices().nth(LABEL_CHARS) {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label.into(),
    }
}

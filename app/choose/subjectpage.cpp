// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/subjectpage.h"

#include "support/error.h"
#include "thumbnailer/icons/iconwords.h"

#include <KLocalizedString>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace Scenery
{
namespace
{

constexpr int subjectSide = 48;

}

SubjectPage::SubjectPage(const IconPageCalls &calls)
    : m_grid(makeIconGrid("subjects", i18n("Subjects to choose from"), subjectSide, subjectSide + 2 * fontMetrics().height()))
    , m_query(new QLineEdit)
{
    m_query->setObjectName("query");
    m_query->setClearButtonEnabled(true);
    m_query->setPlaceholderText(i18nc("@info:placeholder the examples stay in English", "What it shows, such as “green heron” or “bird”"));
    auto *field = new QFormLayout;
    field->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    field->addRow(i18nc("@label:textbox", "Search:"), m_query);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(field);
    layout->addWidget(m_grid);

    connect(m_query, &QLineEdit::textEdited, this, [this, calls] {
        search();
        calls.changed();
    });
    connect(m_grid, &QListWidget::currentRowChanged, this, [calls](int row) { row >= 0 ? calls.changed() : void(); });
    connect(m_grid, &QListWidget::itemDoubleClicked, this, calls.confirmed);
    setFocusProxy(m_query);
}

void SubjectPage::start(const QString &name, const IconPin &present)
{
    m_name = name;
    m_present = present;
    m_color = std::exchange(m_present.color, std::nullopt);
    m_query->clear();
    search();
}

void SubjectPage::search()
{
    const Settings settings = *currentSettings();
    m_grid->clear();
    m_candidates.clear();
    m_problem = i18n("No icon of this name fits these words.");
    try {
        m_candidates = subjectPins(m_name, m_query->text(), settings);
    } catch (const UsageError &error) {
        m_problem = error.message();
    }
    const IconSource present(m_name, settings, m_present);
    const std::vector<Grammar::Mention> shown = present.mentions();
    qsizetype picked = 0;
    if (m_query->text().isEmpty() && !shown.empty()) {
        const QString subject = QString::fromStdString(shown.front().thing->name);
        picked = std::ranges::lower_bound(m_candidates, subject, {}, &IconPin::subject) - m_candidates.begin();
    }
    if (m_query->text().isEmpty() && !m_present.subject.isEmpty()) {
        m_candidates.removeIf([this](const IconPin &pin) { return pin.subject == m_present.subject; });
        m_candidates.insert(picked, m_present);
    }
    for (const IconPin &pin : std::as_const(m_candidates)) {
        auto *item = new QListWidgetItem(pin.subject, m_grid);
        item->setToolTip(descriptionOf(IconSource(m_name, settings, pin).mentions()).toHtmlEscaped());
        item->setSizeHint(m_grid->gridSize() - QSize(2, 2));
    }
    drawIcons();
    m_grid->setCurrentRow(static_cast<int>(picked));
}

void SubjectPage::drawIcons()
{
    for (int row = 0; isVisible() && row < m_candidates.size(); ++row) {
        IconPin pin = m_candidates[row];
        pin.color = m_color;
        m_grid->item(row)->setIcon(untinted(iconPixmap(m_name, pin, subjectSide, *this)));
    }
}

void SubjectPage::showEvent(QShowEvent *)
{
    drawIcons();
    m_grid->scrollToItem(m_grid->currentItem());
}

void SubjectPage::setColor(const std::optional<Rgb> &color)
{
    m_color = color;
    drawIcons();
}

IconPin SubjectPage::pin() const
{
    return m_grid->currentRow() < 0 ? throw UsageError(m_problem) : m_candidates[m_grid->currentRow()];
}

}

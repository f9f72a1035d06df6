// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/findbar.h"

#include "studio/reader/readerview.h"
#include "widgets/controls.h"

#include <KLocalizedString>

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace Scenery
{

FindBar::FindBar(ReaderView *view)
    : m_view(view)
    , m_text(new QLineEdit)
    , m_result(new QLabel)
{
    m_text->setObjectName("findText");
    m_text->setPlaceholderText(i18nc("@info:placeholder", "Find in this note…"));
    m_text->setAccessibleName(m_text->placeholderText());
    m_text->setClearButtonEnabled(true);
    m_result->setObjectName("findResult");
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_result);
    const auto addButton = [&](const QString &name, const char *icon, const QString &text, const std::function<void()> &act) {
        QPushButton *button = makeButton(name, icon, text);
        connect(button, &QPushButton::clicked, this, act);
        layout->addWidget(button);
    };
    addButton(u"findNext"_s, "go-down-search", i18nc("@action:button", "Next"), [this] { findAgain(false); });
    addButton(u"findPrevious"_s, "go-up-search", i18nc("@action:button", "Previous"), [this] { findAgain(true); });
    addButton(u"closeFind"_s, "dialog-close", i18nc("@action:button", "Close"), [this] { hide(); });
    connect(m_text, &QLineEdit::textChanged, this, [this] { find(false, true); });
    hide();
}

void FindBar::open()
{
    show();
    m_text->selectAll();
    m_text->setFocus();
}

void FindBar::findAgain(bool backward)
{
    if (m_text->text().isEmpty()) {
        open();
    } else {
        find(backward, false);
    }
}

void FindBar::find(bool backward, bool mayStay)
{
    const bool isFound = m_view->findText(m_text->text(), backward, mayStay) || m_text->text().isEmpty();
    m_result->setText(isFound ? QString() : i18nc("@info:status", "Not found"));
    setVisible(isVisible() || !isFound);
}

void FindBar::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape) {
        hide();
        m_view->setFocus();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        findAgain(event->modifiers().testFlag(Qt::ShiftModifier));
    } else {
        QWidget::keyPressEvent(event);
    }
}

}

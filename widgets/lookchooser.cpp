// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "widgets/lookchooser.h"

#include "thumbnailer/look/look.h"

#include <KLocalizedString>
#include <QGridLayout>
#include <QMouseEvent>
#include <QRadioButton>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString lookTitle(int look)
{
    const QStringList titles = {i18nc("@option:radio", "Look 1: stickers"), i18nc("@option:radio", "Look 2: emblems"),
                                i18nc("@option:radio", "Look 3: pictures")};
    return titles.value(look - 1, i18nc("@option:radio", "Look %1", look));
}

}

LookChooser::LookChooser()
{
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(fontMetrics().height());
    for (const Look &look : allLooks()) {
        const QString name = "look"_L1 + QString::number(look.number);
        const Card card{look.number, new Canvas(name + "Picture"_L1, lookTitle(look.number)), new QRadioButton(lookTitle(look.number))};
        card.picture->installEventFilter(this);
        card.button->setObjectName(name);
        card.button->setAutoExclusive(false); // So that Tab reaches each.
        connect(card.button, &QRadioButton::clicked, this, [this, card] { setLook(card.look); });
        const int column = static_cast<int>(m_cards.size());
        grid->addWidget(card.picture, 0, column);
        grid->addWidget(card.button, 1, column, Qt::AlignHCenter);
        grid->setColumnStretch(column, 1);
        m_cards.append(card);
    }
}

int LookChooser::look() const
{
    return m_look;
}

void LookChooser::setLook(int look)
{
    for (const Card &card : std::as_const(m_cards)) {
        card.button->setChecked(card.look == look);
    }
    if (std::exchange(m_look, look) != look) {
        Q_EMIT changed();
    }
}

void LookChooser::showSamples(const std::function<Canvas::Painter(int look)> &sample)
{
    for (const Card &card : std::as_const(m_cards)) {
        card.picture->setPainter(sample(card.look));
    }
}

bool LookChooser::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::MouseButtonPress && static_cast<QMouseEvent *>(event)->button() == Qt::LeftButton) {
        // A button that an administrator has locked ignores the click.
        std::ranges::find(m_cards, watched, &Card::picture)->button->click();
        return true;
    }
    return false;
}

}

// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/readout.h"

#include <QHoverEvent>

namespace Scenery
{

Readout::Readout(QWidget *canvas, int lines, std::function<QString(QPointF)> describe)
    : m_describe(std::move(describe))
{
    setObjectName("readout");
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignTop);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(lines * fontMetrics().lineSpacing() + 2);
    canvas->setAttribute(Qt::WA_Hover);
    canvas->installEventFilter(this);
}

void Readout::refresh()
{
    setText(m_pointer ? m_describe(*m_pointer) : QString());
}

bool Readout::eventFilter(QObject *, QEvent *event)
{
    const bool isOver = event->type() == QEvent::HoverEnter || event->type() == QEvent::HoverMove;
    if (isOver || event->type() == QEvent::HoverLeave) {
        m_pointer = isOver ? std::optional(static_cast<QHoverEvent *>(event)->position()) : std::nullopt;
        refresh();
    }
    return false;
}

}

// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/pageview.h"

namespace Scenery
{

/// The text that is selected on a sheet. Points are those of the sheet.
class TextSelection
{
public:
    /// The selection stays if the sheet has the same layout as before.
    void setSheet(std::shared_ptr<const Sheet> sheet);

    void moveTo(QPointF point, QTextCursor::MoveMode mode);
    void select(QTextCursor::SelectionType unit);
    /// Selects the next place with this text in any letter case, and goes round at the end. With @p mayStay it may be the present one.
    bool find(const QString &text, bool backward, bool mayStay);

    QString text() const;
    /// Its first line, or a null rectangle.
    QRectF start() const;
    void paint(QPainter &painter, const PageView &view, const QColor &color) const;

private:
    /// One for each line of a block.
    QList<QRectF> rectsIn(const QTextBlock &block) const;

    /// It keeps the cursor's document alive.
    std::shared_ptr<const Sheet> m_sheet;
    QTextCursor m_cursor;
};

}

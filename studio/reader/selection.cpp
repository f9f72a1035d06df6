// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/selection.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocumentFragment>

namespace Scenery
{

void TextSelection::setSheet(std::shared_ptr<const Sheet> sheet)
{
    if (const QTextCursor fresh = sheet->cursor(); !m_sheet || fresh.document() != m_cursor.document()) {
        m_cursor = fresh;
    }
    m_sheet = std::move(sheet);
}

void TextSelection::moveTo(QPointF point, QTextCursor::MoveMode mode)
{
    if (m_sheet) {
        m_cursor.setPosition(std::max(0, m_cursor.document()->documentLayout()->hitTest(point, Qt::FuzzyHit)), mode);
    }
}

void TextSelection::select(QTextCursor::SelectionType unit)
{
    m_cursor.select(unit);
}

bool TextSelection::find(const QString &text, bool backward, bool mayStay)
{
    if (!m_sheet) {
        return false;
    }
    const QTextDocument &document = *m_cursor.document();
    const QTextDocument::FindFlags flags = backward ? QTextDocument::FindBackward : QTextDocument::FindFlags();
    QTextCursor found = document.find(text, backward || mayStay ? m_cursor.selectionStart() : m_cursor.selectionEnd(), flags);
    found = found.isNull() ? document.find(text, backward ? document.characterCount() - 1 : 0, flags) : found;
    if (found.isNull()) {
        m_cursor.setPosition(m_cursor.selectionStart());
    } else {
        m_cursor = found;
    }
    return !found.isNull();
}

QString TextSelection::text() const
{
    return m_cursor.selection().toPlainText().remove(QChar::ObjectReplacementCharacter);
}

QList<QRectF> TextSelection::rectsIn(const QTextBlock &block) const
{
    const QPointF corner = m_cursor.document()->documentLayout()->blockBoundingRect(block).topLeft();
    QList<QRectF> rects;
    for (int index = 0; index < block.layout()->lineCount(); ++index) {
        const QTextLine line = block.layout()->lineAt(index);
        const int from = std::max(m_cursor.selectionStart() - block.position(), line.textStart());
        const int to = std::min(m_cursor.selectionEnd() - block.position(), line.textStart() + line.textLength());
        if (from < to) {
            rects.append(QRectF(QPointF(line.cursorToX(from), line.y()), QPointF(line.cursorToX(to), line.y() + line.height()))
                             .normalized()
                             .translated(corner));
        }
    }
    return rects;
}

QRectF TextSelection::start() const
{
    return m_cursor.hasSelection() ? rectsIn(m_cursor.document()->findBlock(m_cursor.selectionStart())).value(0) : QRectF();
}

void TextSelection::paint(QPainter &painter, const PageView &view, const QColor &color) const
{
    if (!m_cursor.hasSelection()) {
        return;
    }
    const double top = view.toSheet({}).y();
    const double bottom = view.toSheet(QPointF(0, view.size.height())).y();
    const QTextDocument &document = *m_cursor.document();
    // A row of a table may begin far above its first cell that shows.
    const int firstShown = document.documentLayout()->hitTest({0, top - Note::pageWidth}, Qt::FuzzyHit);
    const int lastShown = document.documentLayout()->hitTest({Note::pageWidth, bottom + Note::pageWidth}, Qt::FuzzyHit);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.setOpacity(0.4);
    for (QTextBlock block = document.findBlock(std::max(m_cursor.selectionStart(), firstShown));
         block.isValid() && block.position() <= std::min(m_cursor.selectionEnd(), lastShown); block = block.next()) {
        for (const QRectF &rect : rectsIn(block)) {
            if (rect.bottom() > top && rect.top() < bottom) {
                painter.drawPolygon(QPolygonF{view.fromSheet(rect.topLeft()), view.fromSheet(rect.topRight()),
                                              view.fromSheet(rect.bottomRight()), view.fromSheet(rect.bottomLeft())});
            }
        }
    }
    painter.restore();
}

}

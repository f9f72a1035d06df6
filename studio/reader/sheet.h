// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/note.h"

#include <QMap>
#include <QTextCursor>
#include <QTextDocument>

class QTextFragment;

namespace Scenery
{

/// A place in a note: a heading, its first link to another note, or else its beginning.
struct Spot {
    QString note;
    QString heading = {};
    QString linkTo = {};

    bool operator==(const Spot &) const = default;
};

/// A note, laid out on its paper. Lengths are the page's units, so the lines break alike at every zoom. It belongs to the window's thread.
class Sheet
{
public:
    Sheet(Note note, const QColor &linkColor);

    /// The sheet of the same note, read again. It keeps this layout if only the links' targets differ.
    Sheet renewed(Note note, const QColor &linkColor) const;

    const Note &note() const;
    QString plainText() const;
    /// At the start of the text, to select with.
    QTextCursor cursor() const;
    QSizeF size() const;

    /// The number of the link at a point, or -1.
    int linkAt(QPointF point) const;
    /// The first line of a link.
    QRectF rectOfLink(int link) const;
    /// The part of this size that shows the spot.
    QRectF partAround(const Spot &spot, QSizeF size) const;

    /// The pixels @p part of the page as it is with @p scale pixels to a unit: the paper, bleached around the letters, and the text.
    QImage paint(const QRect &part, double scale) const;

private:
    void eachFragment(const std::function<void(const QTextFragment &, const QTextCharFormat &)> &visit) const;
    void markDeadLinks();
    void findLinks();
    QRectF rectOfText(int position, int length) const;
    QRectF rectOfHeading(const QString &heading) const;
    QBrush paperAt(double scale) const;

    Note m_note;
    QColor m_linkColor;
    /// Copies share it. It does not change once it is laid out.
    std::shared_ptr<QTextDocument> m_document = std::make_shared<QTextDocument>();
    QSizeF m_size;
    QList<QRectF> m_linkRects;
    /// The positions of footnotes and of blocks with ids.
    QHash<QString, int> m_anchors;
    /// By their pixel ratio.
    mutable QMap<int, QImage> m_tiles;
};

}

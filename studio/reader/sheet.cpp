// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/sheet.h"

#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/backdrop/tile.h"

#include <QAbstractTextDocumentLayout>
#include <QFontDatabase>
#include <QFontInfo>
#include <QPainter>
#include <QTextBlock>
#include <QtMath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// In the page's units.
constexpr struct {
    int textPixels = 15;
    double leastHeight = 520;
    /// Above and before what a fragment is to show.
    QPointF lead{18, 14};
    double bleachSoftness = 2.4;
    /// Enough to calm the paper behind the letters, and too little to be seen as a halo.
    double bleachAmount = 0.9;
    int mostTileRatio = 4;
} sheetLook;

/// The desktop may name a font that is not installed.
QString fixedFamily()
{
    const QFontInfo chosen(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    return chosen.fixedPitch() ? chosen.family() : u"monospace"_s;
}

QString sheetStyle(const Tone &tone, const QColor &linkColor)
{
    const auto name = [](Rgb color) { return QColor(toPixel(color)).name(); };
    const auto tinted = [&](QRgb color, double share) { return name(mix(tone.background, fromPixel(color), share)); };
    QString callouts;
    for (const auto &[mood, color] :
         {std::pair{"plain"_L1, 0x3D8FD9}, {"good"_L1, 0x27AE60}, {"wary"_L1, 0xF08A00}, {"bad"_L1, 0xDA4453}}) {
        callouts +=
            u"td.%1 { padding: 2px 12px; border: none; border-left: 4px solid %2; background-color: %3; font-size: 15px; }"
            "span.%1-type { color: %4; }"_s.arg(mood, tinted(color, 1), tinted(color, 0.14), name(mix(fromPixel(color), tone.text, 0.4)));
    }
    // A scheme's link color is made for its plain background.
    return uR"(
        a { color: %1; }
        a.dead { color: %4; }
        span.mark { background-color: %5; }
        p, li, blockquote { line-height: 112%; }
        p, ul, ol, pre, table { margin-top: 9px; margin-bottom: 9px; }
        li ul, li ol { margin-top: 0; margin-bottom: 0; }
        h1, h2, h3, h4, h5, h6 { font-weight: 600; margin-top: 20px; margin-bottom: 6px; }
        pre, code { font-family: '%3'; font-size: 13px; }
        pre, code { white-space: pre-wrap; }
        pre { margin-left: 16px; }
        blockquote { margin-left: 24px; margin-right: 24px; font-style: italic; }
        table { border-collapse: collapse; }
        th, td { padding: 4px 8px; border-bottom: 1px solid %2; font-size: 14px; }
        td.name, td.value { padding: 1px 12px 1px 0; border: none; font-size: 13px; }
        td.name { color: %4; }
        p.title { font-weight: 600; }
        ul.footnotes { list-style-type: none; -qt-list-indent: 0; font-size: 13px; }
        li.unchecked::marker { content: "\2610"; }
        li.checked::marker { content: "\2612"; }
    )"_s.arg(name(mix(fromPixel(linkColor.rgb()), tone.text, 0.3)), name(mix(tone.background, tone.text, 0.35)), fixedFamily(),
             name(mix(tone.background, tone.text, 0.68)), tinted(0xFFD000, 0.4))
        + callouts;
}

/// A heading's letters and digits. It is then the same in "#Two words" and in "#two-words".
QString headingKey(const QString &text)
{
    return text.normalized(QString::NormalizationForm_C).toCaseFolded().removeIf([](QChar each) { return !each.isLetterOrNumber(); });
}

}

Sheet::Sheet(Note note, const QColor &linkColor)
    : m_note(std::move(note))
    , m_linkColor(linkColor)
{
    QFont font;
    font.setPixelSize(sheetLook.textPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    m_document->setUndoRedoEnabled(false);
    m_document->setDefaultFont(font);
    m_document->setUseDesignMetrics(true);
    m_document->setDefaultStyleSheet(sheetStyle(m_note.paper.tone, linkColor));
    m_document->setDocumentMargin(Note::pageMargin);
    m_document->setIndentWidth(Note::pageMargin / 2.0);
    m_document->setHtml(m_note.html);
    for (qsizetype index = 0; index < m_note.pictures.size(); ++index) {
        m_document->addResource(QTextDocument::ImageResource, QUrl(u"picture:%1"_s.arg(index)), m_note.pictures.at(index));
    }
    markDeadLinks();
    m_document->setTextWidth(Note::pageWidth);
    m_size = {Note::pageWidth, std::max(sheetLook.leastHeight, m_document->size().height())};
    findLinks();
}

Sheet Sheet::renewed(Note note, const QColor &linkColor) const
{
    if (note.html != m_note.html || note.pictures != m_note.pictures || note.paper.digest() != m_note.paper.digest()
        || linkColor != m_linkColor) {
        return {std::move(note), linkColor};
    }
    Sheet sheet = *this;
    sheet.m_note.links = note.links;
    return sheet;
}

void Sheet::eachFragment(const std::function<void(const QTextFragment &, const QTextCharFormat &)> &visit) const
{
    for (QTextBlock block = m_document->begin(); block.isValid(); block = block.next()) {
        for (auto piece = block.begin(); !piece.atEnd(); ++piece) {
            visit(piece.fragment(), piece.fragment().charFormat());
        }
    }
}

/// A style sheet has no dots to underline with, and color must not be the only sign.
void Sheet::markDeadLinks()
{
    QList<std::pair<int, int>> dead;
    eachFragment([&](const QTextFragment &text, const QTextCharFormat &format) {
        if (!format.anchorHref().isEmpty() && m_note.links[format.anchorHref().toInt()].isDead) {
            dead.append({text.position(), text.length()});
        }
    });
    QTextCharFormat dotted;
    dotted.setUnderlineStyle(QTextCharFormat::DotLine);
    QTextCursor cursor(m_document.get());
    cursor.beginEditBlock();
    for (const auto &[position, length] : std::as_const(dead)) {
        cursor.setPosition(position);
        cursor.setPosition(position + length, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(dotted);
    }
    cursor.endEditBlock();
}

void Sheet::findLinks()
{
    m_linkRects.resize(m_note.links.size());
    eachFragment([&](const QTextFragment &text, const QTextCharFormat &format) {
        if (!format.anchorHref().isEmpty()) {
            QRectF &rect = m_linkRects[format.anchorHref().toInt()];
            rect = rect.isNull() ? rectOfText(text.position(), text.length()) : rect;
        }
        for (const QString &name : format.anchorNames()) {
            m_anchors.insert(name, m_anchors.value(name, text.position()));
        }
    });
}

QTextCursor Sheet::cursor() const
{
    return QTextCursor(m_document.get());
}

const Note &Sheet::note() const
{
    return m_note;
}

QString Sheet::plainText() const
{
    return m_document->toPlainText();
}

QSizeF Sheet::size() const
{
    return m_size;
}

int Sheet::linkAt(QPointF point) const
{
    const QString address = m_document->documentLayout()->anchorAt(point);
    return address.isEmpty() ? -1 : address.toInt();
}

QRectF Sheet::rectOfLink(int link) const
{
    return m_linkRects[link];
}

QRectF Sheet::rectOfText(int position, int length) const
{
    const QTextBlock block = m_document->findBlock(position);
    const QPointF corner = m_document->documentLayout()->blockBoundingRect(block).topLeft();
    const int start = position - block.position();
    const QTextLine line = block.layout()->lineForTextPosition(start);
    if (!line.isValid()) {
        return {corner, QSizeF(1, 1)};
    }
    const double end = line.cursorToX(std::min(start + length, line.textStart() + line.textLength()));
    return QRectF(QPointF(line.cursorToX(start), line.y()), QPointF(end, line.y() + line.height())).normalized().translated(corner);
}

QRectF Sheet::rectOfHeading(const QString &heading) const
{
    if (const auto anchor = m_anchors.constFind(heading.toLower()); anchor != m_anchors.constEnd()) {
        return rectOfText(*anchor, 1);
    }
    // A vault names a heading below another by "Upper#Lower".
    const QString key = headingKey(heading.section(u'#', -1));
    for (QTextBlock block = m_document->begin(); block.isValid() && !key.isEmpty(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && headingKey(block.text()) == key) {
            return rectOfText(block.position(), block.length());
        }
    }
    return rectOfText(0, 1);
}

QRectF Sheet::partAround(const Spot &spot, QSizeF size) const
{
    QRectF part({}, size);
    const auto link = std::ranges::find(m_note.links, spot.linkTo, &Note::Link::note);
    if (!spot.linkTo.isEmpty() && link != m_note.links.end()) {
        part.moveCenter(m_linkRects[link - m_note.links.begin()].center());
        part.moveLeft(std::max(part.left(), Note::pageMargin - sheetLook.lead.x()));
    } else {
        part.moveTopLeft(QPointF(Note::pageMargin, rectOfHeading(spot.heading).top()) - sheetLook.lead);
    }
    part.moveTo(std::max(0.0, std::min(part.left(), m_size.width() - size.width())),
                std::max(0.0, std::min(part.top(), m_size.height() - size.height())));
    return part;
}

QBrush Sheet::paperAt(double scale) const
{
    const int ratio = std::clamp(qCeil(scale), 1, sheetLook.mostTileRatio);
    BackdropRecipe recipe = m_note.paper;
    recipe.view.pixelRatio = 1;
    const PixelSize period = backdropTileSize(recipe.design, recipe.view);
    if (!m_tiles.contains(ratio)) {
        recipe.view.pixelRatio = ratio;
        m_tiles.insert(ratio, drawTile(recipe).image);
    }
    // A tile's size is rounded, so it is stretched to the exact period. The pattern then stays under the same words at every zoom.
    const QImage &tile = m_tiles[ratio];
    QBrush brush(tile);
    brush.setTransform(QTransform::fromScale(scale * period.width / tile.width(), scale * period.height / tile.height()));
    return brush;
}

QImage Sheet::paint(const QRect &part, double scale) const
{
    const Tone &tone = m_note.paper.tone;
    const int softness = std::max(1, qRound(sheetLook.bleachSoftness * scale));
    const QRect inked = part.marginsAdded(QMargins() + 3 * softness);
    QImage ink(inked.size(), QImage::Format_ARGB32_Premultiplied);
    ink.fill(Qt::transparent);
    QPainter painter(&ink);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.translate(-inked.topLeft());
    painter.scale(scale, scale);
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = painter.transform().inverted().mapRect(QRectF(ink.rect()));
    context.palette.setColor(QPalette::Text, toPixel(tone.text));
    m_document->documentLayout()->draw(&painter, context);
    painter.end();

    QImage page(part.size(), QImage::Format_RGB32);
    painter.begin(&page);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.translate(-part.topLeft());
    painter.fillRect(part, paperAt(scale));
    painter.drawImage(inked.topLeft(), bleachVeil(ink, softness, tone.background, sheetLook.bleachAmount));
    painter.drawImage(inked.topLeft(), ink);
    painter.end();
    return page;
}

}

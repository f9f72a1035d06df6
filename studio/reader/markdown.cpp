// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/markdown.h"

#include "studio/reader/parser.h"

#include <KLocalizedString>

#include <md4c-html.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Tags that are nested deeper add nothing to see, and cost time.
constexpr qsizetype deepestTag = 32;

/// Qt knows only the entities of HTML 4.
QString htmlOfEntity(QByteArrayView entity)
{
    QByteArray html;
    const auto append = [](const MD_CHAR *text, MD_SIZE size, void *to) { static_cast<QByteArray *>(to)->append(text, size); };
    md_html(entity.data(), entity.size(), append, &html, 0, 0);
    return QString::fromUtf8(html).remove("<p>"_L1).remove("</p>\n"_L1);
}

/// The class of the style sheet for a type of callout.
QLatin1StringView moodOf(const QByteArray &type)
{
    constexpr std::array moods{std::pair{"good"_L1, " tip hint important success check done "},
                               std::pair{"wary"_L1, " question help faq warning caution attention "},
                               std::pair{"bad"_L1, " failure fail missing danger error bug "}};
    const auto *found =
        std::ranges::find_if(moods, [&](const auto &mood) { return QByteArrayView(mood.second).contains(QByteArray(' ' + type + ' ')); });
    return found == moods.end() ? "plain"_L1 : found->first;
}

class HtmlWriter : public NoteListener
{
public:
    explicit HtmlWriter(const NoteContents &contents)
        : m_contents(contents)
    {
    }

    NoteMarkup markup() const
    {
        return {m_properties, m_pieces.join(QString())};
    }

protected:
    void enterProperty(const QString &name) override
    {
        m_pieces << "<tr><td class=name>"_L1 + name.toHtmlEscaped() + "</td><td class=value>"_L1;
    }

    void enterBody() override
    {
        m_properties = m_pieces.isEmpty() ? QString()
                                          : QString("<table class=properties cellspacing=0>"_L1 + m_pieces.join(QString()) + "</table>"_L1);
        m_pieces.clear();
        m_isInBody = true;
        m_blockText = -1;
    }

    void enterBlock(MD_BLOCKTYPE type, const void *detail) override
    {
        m_beginsBlock = true;
        m_isMarked = m_isInComment = false;
        switch (m_isInBody ? type : MD_BLOCK_DOC) {
        case MD_BLOCK_QUOTE:
            return open(u"blockquote"_s);
        case MD_BLOCK_UL:
            return open(u"ul"_s);
        case MD_BLOCK_OL:
            return open(u"ol"_s, u"start=%1"_s.arg(static_cast<const MD_BLOCK_OL_DETAIL *>(detail)->start));
        case MD_BLOCK_LI: {
            const auto *item = static_cast<const MD_BLOCK_LI_DETAIL *>(detail);
            return open(u"li"_s, !item->is_task ? QString() : item->task_mark == ' ' ? u"class=unchecked"_s : u"class=checked"_s);
        }
        case MD_BLOCK_HR:
            m_pieces << u"<hr>"_s;
            return open({});
        case MD_BLOCK_H:
            return open(u"h%1"_s.arg(static_cast<const MD_BLOCK_H_DETAIL *>(detail)->level));
        case MD_BLOCK_CODE:
        case MD_BLOCK_HTML:
            return open(u"pre"_s);
        case MD_BLOCK_P:
            return open(u"p"_s);
        case MD_BLOCK_TABLE:
            return open(u"table"_s, u"cellspacing=0"_s);
        case MD_BLOCK_TR:
            return open(u"tr"_s);
        case MD_BLOCK_TH:
        case MD_BLOCK_TD: {
            constexpr std::array alignments = {"left"_L1, "left"_L1, "center"_L1, "right"_L1};
            return open(type == MD_BLOCK_TH ? u"th"_s : u"td"_s,
                        "align="_L1 + alignments.at(static_cast<const MD_BLOCK_TD_DETAIL *>(detail)->align));
        }
        default:
            return open({});
        }
    }

    void enterSpan(MD_SPANTYPE type, const void *detail) override
    {
        const bool embeds = std::exchange(m_embeds, false);
        if (const std::optional<NoteLink> link = linkOf(type, detail)) {
            if (!embeds || !showPicture(*link)) {
                open(u"a"_s, addLink(*link));
                const auto *wiki = static_cast<const MD_SPAN_WIKILINK_DETAIL *>(detail);
                m_beforeBar = type == MD_SPAN_WIKILINK && QByteArrayView(wiki->target.text, wiki->target.size).contains('|');
            }
        } else if (type != MD_SPAN_IMG) {
            open(type == MD_SPAN_EM ? u"i"_s : type == MD_SPAN_STRONG ? u"b"_s : type == MD_SPAN_DEL ? u"s"_s : u"code"_s);
        } else if (!showPicture(linkOf(static_cast<const MD_SPAN_IMG_DETAIL *>(detail)->src, false))) {
            open(u"i"_s);
            write(i18n("[Picture not shown]").toHtmlEscaped() + u' ');
        }
    }

    void leave() override
    {
        const OpenTag tag = m_open.takeLast();
        m_beforeBar = false;
        while (tag.name == "pre"_L1 && m_pieces.last() == u'\n') {
            m_pieces.removeLast();
        }
        if (!tag.name.isEmpty()) {
            m_pieces << "</"_L1 + tag.name + u'>';
        }
        m_silentFrom = m_open.size() < m_silentFrom ? 0 : m_silentFrom;
    }

    void text(MD_TEXTTYPE type, QByteArrayView bytes) override
    {
        if (m_silentFrom > 0) {
            return;
        }
        if (m_beforeBar) {
            m_beforeBar = !bytes.contains('|');
            bytes = m_beforeBar ? QByteArrayView() : bytes.sliced(bytes.indexOf('|') + 1);
        }
        m_embeds = type == MD_TEXT_NORMAL && bytes.endsWith(PlainMarkdown::embedMark);
        if (type == MD_TEXT_BR || type == MD_TEXT_ENTITY) {
            write(type == MD_TEXT_BR ? u"<br>"_s : htmlOfEntity(bytes));
        } else if (type == MD_TEXT_HTML) {
            writeSource(bytes);
        } else if (type == MD_TEXT_NORMAL) {
            writeWithExtras(bytes.chopped(m_embeds));
        } else {
            writeText(type == MD_TEXT_NULLCHAR ? QByteArrayView("\uFFFD") : bytes);
        }
    }

private:
    struct OpenTag {
        /// Empty if nothing was written for it.
        QString name;
        qsizetype piece;
    };

    void open(const QString &tag, const QString &attributes = {})
    {
        m_open.append({m_open.size() < deepestTag && m_silentFrom == 0 ? tag : QString(), m_pieces.size()});
        if (!m_open.last().name.isEmpty()) {
            m_pieces << u'<' + tag + u' ' + attributes + u'>';
        }
    }

    /// Changes how the innermost such tag began, now that its content tells what it is.
    void reopen(QLatin1StringView tag, const QString &beginning, const QString &endName)
    {
        if (const auto found = std::ranges::find(m_open.rbegin(), m_open.rend(), tag, &OpenTag::name); found != m_open.rend()) {
            m_pieces[found->piece] = beginning;
            found->name = endName;
        }
    }

    void write(const QString &html)
    {
        if (html.trimmed().isEmpty() && m_beginsBlock) {
            m_pieces << html;
            return;
        }
        m_blockText = std::exchange(m_beginsBlock, false) ? m_pieces.size() : m_blockText;
        m_pieces << (m_isMarked ? QString("<span class=mark>"_L1 + html + "</span>"_L1) : html);
    }

    void writeText(QByteArrayView bytes)
    {
        write(QString::fromUtf8(source().restored(bytes)).toHtmlEscaped());
    }

    /// HTML as text, without its comments.
    void writeSource(QByteArrayView bytes)
    {
        if (!m_isInComment && QByteArrayList{"<br>", "<br/>", "<br />"}.contains(bytes.toByteArray())) {
            write(u"<br>"_s);
            return;
        }
        while (!bytes.isEmpty()) {
            const qsizetype mark = bytes.indexOf(m_isInComment ? "-->" : "<!--");
            if (!m_isInComment && mark != 0) {
                writeText(mark < 0 ? bytes : bytes.first(mark));
            }
            // The dashes that begin a comment may also end it.
            bytes = mark < 0 ? QByteArrayView() : bytes.sliced(mark + (m_isInComment ? 3 : 2));
            m_isInComment ^= mark >= 0;
        }
    }

    void writeWithExtras(QByteArrayView bytes)
    {
        for (qsizetype end = 0; (end = bytes.indexOf(PlainMarkdown::tokenEnd)) >= 0; bytes = bytes.sliced(end + 1)) {
            const qsizetype start = std::max<qsizetype>(0, bytes.first(end).lastIndexOf(PlainMarkdown::tokenStart));
            writeText(bytes.first(start));
            writeExtra(source().extras.value(bytes.first(end).mid(start + 1).toInt()));
        }
        writeText(bytes);
    }

    void writeExtra(const PlainMarkdown::Extra &extra)
    {
        using enum PlainMarkdown::Extra::Kind;
        const QString name = QString::fromUtf8(extra.name);
        const QString footnote = "[^"_L1 + name.toLower() + u']';
        switch (extra.kind) {
        case Formula:
            return write("<code>"_L1 + QString::fromUtf8(extra.source).toHtmlEscaped().replace(u'\n', "<br>"_L1) + "</code>"_L1);
        case FootnoteMark:
            return write("<sup><a "_L1 + addLink({NoteLink::Kind::Wiki, {}, footnote}) + ">["_L1 + name.toHtmlEscaped() + "]</a></sup>"_L1);
        case Footnote:
            reopen("li"_L1, u"<li class=footnote>"_s, u"li"_s);
            reopen("ul"_L1, u"<ul class=footnotes>"_s, u"ul"_s);
            return write(anchor(footnote) + "<b>["_L1 + name.toHtmlEscaped() + "]</b>"_L1);
        case Callout:
            reopen("blockquote"_L1, u"<table class=callout width='100%' cellspacing=0><tr><td class=%1>"_s.arg(moodOf(extra.name)),
                   u"td></tr></table"_s);
            reopen("p"_L1, u"<p class=title>"_s, u"p"_s);
            return write(u"<span class=%1-type>"_s.arg(moodOf(extra.name)) + QString(name.left(1).toUpper() + name.mid(1)).toHtmlEscaped()
                         + "&nbsp;</span>"_L1);
        case HighlightStart:
        case HighlightEnd:
            m_isMarked = extra.kind == HighlightStart;
            return;
        case BlockId:
            if (m_blockText >= 0 && m_blockText < m_pieces.size()) {
                m_pieces[m_blockText].prepend(anchor(u'^' + name.toLower()));
            }
            return;
        }
    }

    static QString anchor(const QString &name)
    {
        return "<a name=\""_L1 + name.toHtmlEscaped() + "\"></a>"_L1;
    }

    /// Returns the attributes of its tag.
    QString addLink(const NoteLink &link)
    {
        const QString address = u"href=%1"_s.arg(m_links++);
        return m_contents.addLink(link) ? address : QString(address + " class=dead"_L1);
    }

    bool showPicture(const NoteLink &link)
    {
        const QSize size = m_silentFrom > 0 ? QSize() : m_contents.addPicture(link);
        if (size.isValid()) {
            write(u"<img src='picture:%1' width=%2 height=%3>"_s.arg(m_pictures++).arg(size.width()).arg(size.height()));
            open({});
            m_silentFrom = m_open.size();
        }
        return size.isValid();
    }

    const NoteContents &m_contents;
    QString m_properties;
    QStringList m_pieces;
    QList<OpenTag> m_open;
    /// While this many tags or more are open, the text describes a picture that is shown. 0 for never.
    qsizetype m_silentFrom = 0;
    /// The piece with which the text of the last block began.
    qsizetype m_blockText = -1;
    int m_links = 0;
    int m_pictures = 0;
    bool m_isInBody = false;
    bool m_beginsBlock = true;
    bool m_isMarked = false;
    bool m_isInComment = false;
    bool m_embeds = false;
    /// The text is still that of a wiki link's target.
    bool m_beforeBar = false;
};

}

NoteMarkup markupOf(const QByteArray &file, const NoteContents &contents)
{
    HtmlWriter writer(contents);
    writer.parse(file, MD_FLAG_PERMISSIVEURLAUTOLINKS);
    return writer.markup();
}

}

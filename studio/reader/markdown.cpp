// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/markdown.h"

#include "support/bytes.h"
#include "support/text.h"

#include <KLocalizedString>
#include <QStringDecoder>

#include <md4c.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// md4c does not know ![[embedded]] files. So their "!" becomes this character, and what follows is a wiki link.
constexpr char embedMark = '\x1F';
/// Tags that are nested deeper add nothing to see, and cost time.
constexpr qsizetype deepestTag = 32;

QByteArray utf8Of(const QByteArray &file)
{
    if (file.isValidUtf8() && !file.contains('\0') && !file.contains('\r')) {
        return file.startsWith("\xEF\xBB\xBF") ? file.mid(3) : file;
    }
    const QString text = decodeText(file);
    QStringDecoder legacy(u"windows-1252"_s);
    return text.isValidUtf16() ? text.toUtf8()
                               : decodeText((legacy.isValid() ? QString(legacy(file)) : QString::fromLatin1(file)).toUtf8()).toUtf8();
}

/// Without the front matter, which holds a note's properties.
QByteArray bodyOf(const QByteArray &file)
{
    QByteArray text = utf8Of(file);
    if (text.startsWith("---\n") && !text.startsWith("---\n\n")) {
        const qsizetype end = text.indexOf("\n---\n", 3);
        text.remove(0, end >= 0 ? end + 5 : text.endsWith("\n---") ? text.size() : 0);
    }
    return text.replace("![[", QByteArray("[[").prepend(embedMark));
}

bool hasScheme(QByteArrayView address)
{
    const auto *end =
        std::ranges::find_if(address, [](char each) { return !QChar::isLetterOrNumber(uchar(each)) && each != '+' && each != '-'; });
    return address.startsWith("//") || (end != address.begin() && end != address.end() && *end == ':');
}

QByteArrayView textOf(const MD_ATTRIBUTE &attribute)
{
    return {attribute.text, static_cast<qsizetype>(attribute.size)};
}

NoteLink linkOf(const MD_ATTRIBUTE &address, bool isWiki)
{
    QByteArrayView whole = textOf(address);
    // In a table, the bar before a wiki link's text has a backslash. md4c then takes both for part of the target.
    if (const qsizetype bar = whole.indexOf('|'); isWiki && bar >= 0) {
        whole.truncate(bar);
    }
    if (!isWiki && hasScheme(whole)) {
        return {NoteLink::Kind::Address, fromBytes(whole), {}};
    }
    const auto decoded = [isWiki](QByteArrayView part) {
        if (isWiki) {
            return fromBytes(part.endsWith('\\') ? part.chopped(1) : part).trimmed();
        }
        return fromBytes(QByteArray::fromPercentEncoding(part.toByteArray().replace("&amp;", "&")));
    };
    const qsizetype mark = whole.indexOf('#');
    return {isWiki ? NoteLink::Kind::Wiki : NoteLink::Kind::Path, decoded(mark < 0 ? whole : whole.first(mark)),
            mark < 0 ? QString() : decoded(whole.sliced(mark + 1))};
}

std::optional<NoteLink> linkOf(MD_SPANTYPE type, const void *detail)
{
    if (type == MD_SPAN_A) {
        return linkOf(static_cast<const MD_SPAN_A_DETAIL *>(detail)->href, false);
    }
    return type == MD_SPAN_WIKILINK ? std::optional(linkOf(static_cast<const MD_SPAN_WIKILINK_DETAIL *>(detail)->target, true))
                                    : std::nullopt;
}

/// Calls the listener's functions, of which exceptions must not pass through md4c.
template<typename Listener>
void parseMarkdown(const QByteArray &file, Listener &listener, unsigned flags)
{
    static constexpr auto call = [](void *to, auto function, auto... arguments) {
        try {
            (static_cast<Listener *>(to)->*function)(arguments...);
            return 0;
        } catch (const std::bad_alloc &) {
            return -1;
        }
    };
    MD_PARSER parser = {};
    parser.flags = MD_FLAG_TABLES | MD_FLAG_TASKLISTS | MD_FLAG_STRIKETHROUGH | MD_FLAG_WIKILINKS | MD_FLAG_NOHTML | flags;
    parser.enter_block = [](MD_BLOCKTYPE type, void *detail, void *to) { return call(to, &Listener::enterBlock, type, detail); };
    parser.enter_span = [](MD_SPANTYPE type, void *detail, void *to) { return call(to, &Listener::enterSpan, type, detail); };
    parser.leave_block = [](MD_BLOCKTYPE, void *, void *to) { return call(to, &Listener::leave); };
    parser.leave_span = [](MD_SPANTYPE, void *, void *to) { return call(to, &Listener::leave); };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *to) {
        return call(to, &Listener::text, type, QByteArrayView(text, size));
    };
    const QByteArray body = bodyOf(file);
    if (md_parse(body.constData(), body.size(), &parser, &listener) != 0) {
        throw std::bad_alloc();
    }
}

struct LinkCollector {
    void enterSpan(MD_SPANTYPE type, const void *detail)
    {
        if (std::optional<NoteLink> link = linkOf(type, detail)) {
            links.append(std::move(*link));
        }
    }
    void enterBlock(MD_BLOCKTYPE, const void *)
    {
    }
    void leave()
    {
    }
    void text(MD_TEXTTYPE, QByteArrayView)
    {
    }

    QList<NoteLink> links;
};

class HtmlWriter
{
public:
    explicit HtmlWriter(const std::function<QSize(const NoteLink &)> &addPicture)
        : m_addPicture(addPicture)
    {
    }

    void enterBlock(MD_BLOCKTYPE type, const void *detail)
    {
        switch (type) {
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
            markup.html += "<hr>"_L1;
            return open({});
        case MD_BLOCK_H:
            return open(u"h%1"_s.arg(static_cast<const MD_BLOCK_H_DETAIL *>(detail)->level));
        case MD_BLOCK_CODE:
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

    void enterSpan(MD_SPANTYPE type, const void *detail)
    {
        const bool embeds = std::exchange(m_embeds, false);
        if (const std::optional<NoteLink> link = linkOf(type, detail)) {
            if (!embeds || !showPicture(*link)) {
                open(u"a"_s, u"href=%1"_s.arg(markup.links.size()));
                markup.links.append(*link);
                m_beforeBar =
                    type == MD_SPAN_WIKILINK && textOf(static_cast<const MD_SPAN_WIKILINK_DETAIL *>(detail)->target).contains('|');
            }
        } else if (type != MD_SPAN_IMG) {
            open(type == MD_SPAN_EM ? u"i"_s : type == MD_SPAN_STRONG ? u"b"_s : type == MD_SPAN_DEL ? u"s"_s : u"code"_s);
        } else if (!showPicture(linkOf(static_cast<const MD_SPAN_IMG_DETAIL *>(detail)->src, false))) {
            open(u"i"_s);
            markup.html += i18n("[Picture not shown]").toHtmlEscaped() + u' ';
        }
    }

    void leave()
    {
        const QString tag = m_open.takeLast();
        m_beforeBar = false;
        if (tag == "pre"_L1 && markup.html.endsWith(u'\n')) {
            markup.html.chop(1);
        }
        markup.html += tag.isEmpty() ? tag : QString("</"_L1 + tag + u'>');
        m_silentFrom = m_open.size() < m_silentFrom ? 0 : m_silentFrom;
    }

    void text(MD_TEXTTYPE type, QByteArrayView bytes)
    {
        if (m_silentFrom > 0) {
            return;
        }
        if (m_beforeBar) {
            m_beforeBar = !bytes.contains('|');
            bytes = m_beforeBar ? QByteArrayView() : bytes.sliced(bytes.indexOf('|') + 1);
        }
        m_embeds = type == MD_TEXT_NORMAL && bytes.endsWith(embedMark);
        const QString text = QString::fromUtf8(m_embeds ? bytes.chopped(1) : bytes).replace(QLatin1Char(embedMark), u'!');
        markup.html += type == MD_TEXT_BR ? u"<br>"_s : type == MD_TEXT_ENTITY ? text : text.toHtmlEscaped();
    }

    NoteMarkup markup;

private:
    void open(const QString &tag, const QString &attributes = {})
    {
        m_open.append(m_open.size() < deepestTag && m_silentFrom == 0 ? tag : QString());
        if (!m_open.last().isEmpty()) {
            markup.html += u'<' + tag + u' ' + attributes + u'>';
        }
    }

    bool showPicture(const NoteLink &link)
    {
        const QSize size = m_silentFrom > 0 ? QSize() : m_addPicture(link);
        if (size.isValid()) {
            markup.html += u"<img src='picture:%1' width=%2 height=%3>"_s.arg(m_pictures++).arg(size.width()).arg(size.height());
            open({});
            m_silentFrom = m_open.size();
        }
        return size.isValid();
    }

    const std::function<QSize(const NoteLink &)> &m_addPicture;
    QStringList m_open;
    /// While this many tags or more are open, the text describes a picture that is shown. 0 for never.
    qsizetype m_silentFrom = 0;
    int m_pictures = 0;
    bool m_embeds = false;
    /// The text is still that of a wiki link's target.
    bool m_beforeBar = false;
};

}

QList<NoteLink> linksIn(const QByteArray &file)
{
    LinkCollector collector;
    parseMarkdown(file, collector, 0);
    return collector.links;
}

NoteMarkup markupOf(const QByteArray &file, const std::function<QSize(const NoteLink &)> &addPicture)
{
    HtmlWriter writer(addPicture);
    parseMarkdown(file, writer, MD_FLAG_PERMISSIVEURLAUTOLINKS);
    return writer.markup;
}

}

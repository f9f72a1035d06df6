// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/parser.h"

#include "studio/reader/frontmatter.h"
#include "support/bytes.h"
#include "support/text.h"

#include <QStringDecoder>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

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

bool hasScheme(QByteArrayView address)
{
    const auto *end =
        std::ranges::find_if(address, [](char each) { return !QChar::isLetterOrNumber(uchar(each)) && each != '+' && each != '-'; });
    return address.startsWith("//") || (end != address.begin() && end != address.end() && *end == ':');
}

class LinkCollector : public NoteListener
{
public:
    QList<NoteLink> links;

protected:
    void enterSpan(MD_SPANTYPE type, const void *detail) override
    {
        if (std::optional<NoteLink> link = linkOf(type, detail)) {
            links.append(std::move(*link));
        }
    }
};

}

void NoteListener::parse(const QByteArray &file, unsigned flags)
{
    QByteArray note = utf8Of(file);
    for (const auto &[name, value] : takeFrontMatter(note)) {
        enterProperty(QString::fromUtf8(name));
        parsePart(PlainMarkdown::ofText(value), flags);
    }
    enterBody();
    parsePart(PlainMarkdown(std::move(note)), flags);
}

void NoteListener::parsePart(const PlainMarkdown &part, unsigned flags)
{
    // Exceptions must not pass through md4c.
    static constexpr auto call = [](void *to, auto function, auto... arguments) {
        try {
            (static_cast<NoteListener *>(to)->*function)(arguments...);
            return 0;
        } catch (const std::bad_alloc &) {
            return -1;
        }
    };
    MD_PARSER parser = {};
    parser.flags = markdownFlags() | flags;
    parser.enter_block = [](MD_BLOCKTYPE type, void *detail, void *to) { return call(to, &NoteListener::enterBlock, type, detail); };
    parser.enter_span = [](MD_SPANTYPE type, void *detail, void *to) { return call(to, &NoteListener::enterSpan, type, detail); };
    parser.leave_block = [](MD_BLOCKTYPE, void *, void *to) { return call(to, &NoteListener::leave); };
    parser.leave_span = [](MD_SPANTYPE, void *, void *to) { return call(to, &NoteListener::leave); };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *to) {
        return call(to, &NoteListener::text, type, QByteArrayView(text, size));
    };
    m_source = &part;
    const int status = md_parse(part.text.constData(), part.text.size(), &parser, this);
    m_source = nullptr;
    if (status != 0) {
        throw std::bad_alloc();
    }
}

void NoteListener::enterProperty(const QString &)
{
}

void NoteListener::enterBody()
{
}

void NoteListener::enterBlock(MD_BLOCKTYPE, const void *)
{
}

void NoteListener::leave()
{
}

void NoteListener::text(MD_TEXTTYPE, QByteArrayView)
{
}

const PlainMarkdown &NoteListener::source() const
{
    return *m_source;
}

NoteLink NoteListener::linkOf(const MD_ATTRIBUTE &address, bool isWiki) const
{
    const QByteArray written = source().restored(QByteArrayView(address.text, address.size));
    QByteArrayView whole = written;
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

std::optional<NoteLink> NoteListener::linkOf(MD_SPANTYPE type, const void *detail) const
{
    if (type == MD_SPAN_A) {
        return linkOf(static_cast<const MD_SPAN_A_DETAIL *>(detail)->href, false);
    }
    return type == MD_SPAN_WIKILINK ? std::optional(linkOf(static_cast<const MD_SPAN_WIKILINK_DETAIL *>(detail)->target, true))
                                    : std::nullopt;
}

QList<NoteLink> linksIn(const QByteArray &file)
{
    LinkCollector collector;
    collector.parse(file);
    return collector.links;
}

}

// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/dialect.h"

#include <QRegularExpression>
#include <QSet>

#include <md4c.h>

#include <algorithm>
#include <cctype>
#include <cstring>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using ExtraKind = PlainMarkdown::Extra::Kind;

/// Which bytes of a note are code or HTML.
std::vector<bool> findVerbatim(const QByteArray &note)
{
    struct Finding {
        QByteArrayView note;
        std::vector<bool> bytes;
    } finding{note, std::vector<bool>(note.size())};
    MD_PARSER parser = {};
    parser.flags = markdownFlags();
    parser.enter_block = parser.leave_block = [](MD_BLOCKTYPE, void *, void *) { return 0; };
    parser.enter_span = parser.leave_span = [](MD_SPANTYPE, void *, void *) { return 0; };
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *to) {
        auto &[whole, bytes] = *static_cast<Finding *>(to);
        // Some white space is md4c's own.
        if ((type == MD_TEXT_CODE || type == MD_TEXT_HTML) && !std::less()(text, whole.begin()) && std::less()(text, whole.end())) {
            std::fill_n(bytes.begin() + (text - whole.begin()), size, true);
        }
        return 0;
    };
    md_parse(note.constData(), note.size(), &parser, &finding);
    return std::move(finding.bytes);
}

bool isWordByte(char byte)
{
    return std::isalnum(static_cast<unsigned char>(byte)) != 0;
}

bool isBlankByte(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n';
}

/// Each of its rules looks at one place. If its construct begins there, it writes what stands for it, and moves past it.
class DialectRewriter
{
public:
    DialectRewriter(const QByteArray &note, PlainMarkdown &result)
        : m_note(note)
        , m_result(result)
    {
    }

    void run()
    {
        findFootnotes();
        m_result.text.reserve(m_note.size());
        for (startLine(); m_at < m_note.size();) {
            copy(static_cast<qsizetype>(std::strcspn(m_note.constData() + m_at, "%$[=^!\\\n")));
            if (m_at == m_lineEnd) {
                m_result.text += std::exchange(m_afterLine, {});
            }
            if (!rewrite()) {
                copy(byteAt(m_at) == '\\' && !isBlankByte(byteAt(m_at + 1)) ? 2 : 1);
            }
            if (m_at > m_lineEnd) {
                startLine();
            }
        }
    }

private:
    /// Constructs on one line are no longer than this, which keeps a line full of their first halves quick.
    static constexpr qsizetype longest = 2000;

    char byteAt(qsizetype at) const
    {
        return at >= 0 && at < m_note.size() ? m_note[at] : '\n';
    }

    void copy(qsizetype count)
    {
        m_result.text += QByteArrayView(m_note).mid(m_at, count);
        m_at = std::min(m_at + count, m_note.size());
    }

    void startLine()
    {
        m_lineStart = m_at == 0 ? 0 : m_note.lastIndexOf('\n', m_at - 1) + 1;
        m_lineEnd = std::find(m_note.begin() + m_at, m_note.end(), '\n') - m_note.begin();
        m_textStart =
            std::find_if(m_note.begin() + m_lineStart, m_note.end(), [](char byte) { return byte != '>' && byte != ' ' && byte != '\t'; })
            - m_note.begin();
        m_depthBefore = std::exchange(m_depth, lead().count('>'));
    }

    /// The marks of quotations and the spaces before the line's text.
    QByteArray lead() const
    {
        return m_note.sliced(m_lineStart, m_textStart - m_lineStart);
    }

    QByteArrayView restOfLine() const
    {
        return QByteArrayView(m_note).sliced(m_at, std::min(m_lineEnd - m_at, longest));
    }

    bool isVerbatim(qsizetype at)
    {
        if (m_verbatim.empty()) {
            m_verbatim = findVerbatim(m_note);
        }
        return m_verbatim[at];
    }

    bool put(ExtraKind kind, qsizetype length, const QByteArray &name = {}, const QByteArray &before = {})
    {
        if (isVerbatim(m_at)) {
            return false;
        }
        m_result.text += before + PlainMarkdown::tokenStart + QByteArray::number(m_result.extras.size()) + PlainMarkdown::tokenEnd;
        m_result.extras.append({kind, m_note.sliced(m_at, length), name});
        m_at += length;
        return true;
    }

    bool rewrite()
    {
        const QByteArrayView rest = restOfLine();
        if (rest.startsWith("![[")) {
            m_result.text += PlainMarkdown::embedMark;
            ++m_at;
            return true;
        }
        return (rest.startsWith("%%") && comment()) || (rest.startsWith("$$") && displayFormula()) || (rest.startsWith('$') && formula())
            || (rest.startsWith("[^") && footnote()) || (rest.startsWith("[!") && callout()) || (rest.startsWith("==") && highlight())
            || (rest.startsWith('^') && blockId());
    }

    bool comment()
    {
        const qsizetype end = m_note.indexOf("%%", m_at + 2);
        if (end < 0 || isVerbatim(m_at)) {
            return false;
        }
        m_at = end + 2;
        return true;
    }

    bool displayFormula()
    {
        const qsizetype end = m_note.indexOf("$$", m_at + 2);
        const QByteArrayView inside = end < 0 ? QByteArrayView() : QByteArrayView(m_note).sliced(m_at + 2, end - m_at - 2);
        const QByteArray quotation = m_depth > 0 ? lead().trimmed() : QByteArray();
        // A formula with an empty line in it stands on lines of its own.
        const bool isApart = m_at == m_textStart && restOfLine().trimmed() == "$$";
        if (inside.isEmpty() || (inside.contains("\n\n") && !isApart) || (!isApart && isVerbatim(end))
            || !put(ExtraKind::Formula, end + 2 - m_at)) {
            return false;
        }
        m_result.extras.last().source.replace(QByteArray('\n' + quotation), "\n");
        return true;
    }

    /// By Pandoc's rule, which leaves prices alone.
    bool formula()
    {
        const QByteArrayView rest = restOfLine();
        qsizetype end = 1;
        while (end < rest.size() && rest[end] != '$') {
            end += rest[end] == '\\' ? 2 : 1;
        }
        if (end < 2 || end >= rest.size() || isBlankByte(rest[1]) || isBlankByte(rest[end - 1]) || isWordByte(byteAt(m_at + end + 1))) {
            return false;
        }
        const QByteArrayView inside = rest.first(end);
        return !inside.contains("](") && !inside.contains("[[") && !inside.contains(" | ") && !inside.contains('`')
            && put(ExtraKind::Formula, end + 1);
    }

    /// What is between the two bytes here and the next "]", if that is one word.
    QByteArray label() const
    {
        const QByteArrayView rest = restOfLine();
        const QByteArrayView word = rest.first(std::max<qsizetype>(2, rest.indexOf(']'))).sliced(2);
        return std::ranges::any_of(word, isBlankByte) ? QByteArray() : word.toByteArray();
    }

    void findFootnotes()
    {
        for (qsizetype at = m_note.indexOf("[^"); at >= 0; at = m_note.indexOf("[^", at + 2)) {
            const QByteArrayView rest = QByteArrayView(m_note).mid(at, 100);
            if (const qsizetype end = rest.indexOf(']'); end > 2 && byteAt(at + end + 1) == ':') {
                m_footnotes.insert(rest.sliced(2, end - 2).toByteArray().toLower());
            }
        }
    }

    /// A footnote's text becomes an item of a list, so that its further paragraphs are indented as they should be.
    bool footnote()
    {
        const QByteArray name = label();
        if (!m_footnotes.contains(name.toLower())) {
            return false;
        }
        const bool isText = m_at == m_textStart && byteAt(m_at + name.size() + 3) == ':';
        return isText ? put(ExtraKind::Footnote, name.size() + 4, name, "+   ") : put(ExtraKind::FootnoteMark, name.size() + 3, name);
    }

    bool callout()
    {
        const QByteArray name = label();
        const qsizetype length = name.size() + 3;
        const char after = byteAt(m_at + length);
        if (name.isEmpty() || name.contains('[') || m_at != m_textStart || m_depth <= m_depthBefore || after == '(') {
            return false;
        }
        const bool isPut = put(ExtraKind::Callout, length + (after == '+' || after == '-'), name.split('|').first().toLower());
        // The title is a paragraph of its own.
        m_afterLine = isPut ? QByteArray('\n' + lead()) : QByteArray();
        return isPut;
    }

    bool highlight()
    {
        if (m_at == m_highlightEnd) {
            return put(ExtraKind::HighlightEnd, 2);
        }
        const QByteArrayView rest = restOfLine();
        const qsizetype end = rest.indexOf("==", 2);
        if (end <= 2 || m_highlightEnd > m_at || rest[2] == '=' || isBlankByte(rest[2]) || isBlankByte(rest[end - 1])
            || isWordByte(byteAt(m_at - 1)) || byteAt(m_at - 1) == '=' || isWordByte(byteAt(m_at + end + 2)) || isVerbatim(m_at + end)) {
            return false;
        }
        m_highlightEnd = isVerbatim(m_at) ? -1 : m_at + end;
        return put(ExtraKind::HighlightStart, 2);
    }

    /// It ends a paragraph or an item of a list.
    bool blockId()
    {
        const QByteArrayView name = restOfLine().sliced(1).trimmed();
        const QByteArrayView next = QByteArrayView(m_note).mid(m_lineEnd + 1, 40);
        const QByteArrayView nextText = next.left(next.contains('\n') ? next.indexOf('\n') : next.size()).trimmed();
        const bool endsBlock = nextText.isEmpty() || QByteArrayView("-*+>#0123456789").contains(nextText.front());
        return !name.isEmpty() && isBlankByte(byteAt(m_at - 1)) && !isBlankByte(byteAt(m_at + 1)) && endsBlock
            && std::ranges::all_of(name, [](char byte) { return isWordByte(byte) || byte == '-'; })
            && put(ExtraKind::BlockId, name.size() + 1, name.toByteArray());
    }

    const QByteArray &m_note;
    PlainMarkdown &m_result;
    qsizetype m_at = 0;
    qsizetype m_lineStart = 0;
    qsizetype m_textStart = 0;
    qsizetype m_lineEnd = 0;
    /// How many quotations hold this line, and the one before.
    qsizetype m_depth = 0;
    qsizetype m_depthBefore = 0;
    qsizetype m_highlightEnd = -1;
    QByteArray m_afterLine;
    QSet<QByteArray> m_footnotes;
    /// Found when it is first needed, since most notes have nothing to rewrite.
    std::vector<bool> m_verbatim;
};

}

unsigned markdownFlags()
{
    return MD_FLAG_TABLES | MD_FLAG_TASKLISTS | MD_FLAG_STRIKETHROUGH | MD_FLAG_WIKILINKS;
}

PlainMarkdown::PlainMarkdown(QByteArray note)
{
    // Our own marks show as Unicode's pictures of control characters.
    for (const char mark : {tokenStart, tokenEnd, embedMark}) {
        note.replace(mark, QString(QChar(0x2400 + mark)).toUtf8());
    }
    DialectRewriter(note, *this).run();
}

PlainMarkdown PlainMarkdown::ofText(const QByteArray &text)
{
    static const QRegularExpression linkOrMark(uR"((\[\[[^\[\]\n]+\]\]|\[[^\[\]\n]*\]\([^()\s]+\)|https?://[\w./-]+)|[[:punct:]]|\n\s*)"_s);
    const QString whole = QString::fromUtf8(text);
    QString escaped;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : linkOrMark.globalMatch(whole)) {
        escaped += whole.sliced(done, match.capturedStart() - done)
            + (match.hasCaptured(1) ? match.captured() : QString(u'\\' + match.captured().front()));
        done = match.capturedEnd();
    }
    return PlainMarkdown(QString(escaped + whole.sliced(done)).toUtf8());
}

QByteArray PlainMarkdown::restored(QByteArrayView part) const
{
    QByteArray whole;
    for (qsizetype start = part.indexOf(tokenStart), end = 0; start >= 0 && (end = part.indexOf(tokenEnd, start)) > 0;
         start = part.indexOf(tokenStart)) {
        whole += part.first(start);
        whole += extras.value(part.sliced(start + 1, end - start - 1).toInt(), {}).source;
        part = part.sliced(end + 1);
    }
    return whole.append(part).replace(embedMark, '!');
}

}

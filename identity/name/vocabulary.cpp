// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/name/vocabulary.h"

#include <QSet>

#include <algorithm>

namespace Scenery
{
namespace
{

class WordList
{
public:
    explicit WordList(QStringView spaced)
    {
        for (const QStringView word : spaced.tokenize(u' ')) {
            m_words.insert(word);
        }
    }

    bool contains(QStringView word) const
    {
        return m_words.contains(word);
    }

private:
    QSet<QStringView> m_words;
};

constexpr QStringView versionMarks =
    u"copy final old new draft backup bak orig edited revised latest "
    u"kopie copie copia cópia kopia kopya kopio másolat копия копія コピー 副本 复件 複本 복사본 사본 نسخة";

constexpr QStringView articles = u"a an the my of der die das ein eine le la les un une el los las una il lo gli het een の";
// What cameras, phones, scanners and rippers call their files.
constexpr QStringView deviceWords =
    u"img image dsc dscn dscf dcim pxl vid mvi mov gopr dji pic photo screenshot screen shot screencast recording "
    u"scan scanned track untitled whats app whatsapp wa from at bildschirmfoto capture captura écran "
    u"pantalla снимок экрана スクリーンショット 屏幕截图 截屏";
// What whole folders of source files and packages start with.
constexpr QStringView developerWords =
    u"lib test tests tst python py node golang github ruby perl php rust fonts org com net io kde gnome freedesktop";

constexpr QStringView marksBeforeNumber = u"v ver version rev rc alpha beta";
constexpr QStringView marksAfterNumber = u"st nd rd th am pm";
constexpr QStringView months = u"jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july august "
                               u"september october november december 年 月 日";
constexpr QStringView linkWords = u"of von de di van";
constexpr QStringView wrapperEndings = u"gz bz2 xz zst lz lzma z bak old orig backup tmp part swp sig asc gpg in";

}

Word::Role roleOf(QStringView word)
{
    static const WordList marks(versionMarks);
    static const std::array common = {WordList(articles), WordList(deviceWords), WordList(developerWords)};
    if (word.front().isDigit() || marks.contains(word)) {
        return Word::Role::Mark;
    }
    // One letter of an alphabet says little (QString, KConfig, P1010042); one Chinese character is a word.
    const bool initial = word.size() == 1 && word.front().isLower();
    return initial || std::ranges::any_of(common, [&](const WordList &list) { return list.contains(word); }) ? Word::Role::Common
                                                                                                             : Word::Role::Meaning;
}

bool isMarkInContext(QStringView word, bool afterNumber, bool beforeNumber)
{
    static const WordList before(marksBeforeNumber);
    static const WordList after(marksAfterNumber);
    static const WordList beside(months);
    return (beforeNumber && before.contains(word)) || (afterNumber && after.contains(word))
        || ((beforeNumber || afterNumber) && beside.contains(word));
}

bool isLinkWord(QStringView word)
{
    static const WordList list(linkWords);
    return list.contains(word);
}

qsizetype commonPrefixLength(QStringView word)
{
    constexpr QStringView prefix = u"lib";
    constexpr std::array<QStringView, 7> ordinary = {u"librar", u"libreoffice", u"libert", u"libera", u"libro", u"libya", u"libell"};
    const bool prefixed = word.size() > prefix.size() && word.startsWith(prefix);
    return prefixed && std::ranges::none_of(ordinary, [&](QStringView start) { return word.startsWith(start); }) ? prefix.size() : 0;
}

bool isWrapperEnding(QStringView ending)
{
    static const WordList list(wrapperEndings);
    return list.contains(ending);
}

}

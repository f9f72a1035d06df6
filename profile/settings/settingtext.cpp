// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/settings/settingtext.h"

#include "profile/looks/iconlooks.h"
#include "support/bytes.h"
#include "support/error.h"
#include "textures/backdrop/styles.h"

#include <KCoreConfigSkeleton>
#include <KLocalizedString>
#include <QDir>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

[[noreturn]] void refuse(const KConfigSkeletonItem &item, const QString &expected, const QString &given)
{
    throw UsageError(i18nc("depth must be a number, not “x”", "%1 must be %2, not “%3”", item.name(), expected, printable(given.left(80))));
}

bool isText(const KConfigSkeletonItem &item)
{
    return item.property().typeId() == QMetaType::QString;
}

QStringList choicesOf(const KConfigSkeletonItem &item)
{
    if (item.name() == "style"_L1) {
        return backdropStyleNames();
    }
    QStringList names;
    if (const auto *choice = dynamic_cast<const KCoreConfigSkeleton::ItemEnum *>(&item)) {
        for (const auto &each : choice->choices()) {
            names.append(each.name.toLower());
        }
    }
    return names;
}

bool isQuote(QChar each)
{
    return each == u'"' || each == u'\'';
}

QString unquoted(const QString &text)
{
    return text.size() >= 2 && isQuote(text.front()) && text.back() == text.front() ? text.mid(1, text.size() - 2).trimmed() : text;
}

/// Splits at commas. A backslash protects a comma or another backslash, and quotes protect a comma unless a path follows it.
QStringList splitList(const QString &text)
{
    QStringList parts = {QString()};
    QChar quote;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView rest = QStringView(text).sliced(at + 1).trimmed();
        if (quote.isNull() && isQuote(text[at]) && parts.last().trimmed().isEmpty()) {
            quote = text[at];
        } else if (!quote.isNull() && text[at] == quote && (rest.isEmpty() || rest.startsWith(u','))) {
            quote = {};
        } else if (text[at] == u',' && (quote.isNull() || rest.startsWith(u'/') || rest.startsWith(u'~'))) {
            parts.append(QString());
        } else {
            at += text[at] == u'\\' && at + 1 < text.size() && (text[at + 1] == u',' || text[at + 1] == u'\\') ? 1 : 0;
            parts.last() += text[at];
        }
    }
    std::ranges::transform(parts, parts.begin(), [](const QString &part) { return part.trimmed(); });
    parts.removeAll(QString());
    return parts;
}

QStringList parseGenerators(const KConfigSkeletonItem &item, const QString &text)
{
    QStringList known = item.getDefault().toStringList();
    const QStringList given = splitList(text.toLower().removeIf(isQuote));
    if (given.isEmpty() || !std::ranges::all_of(given, [&](const QString &name) { return known.contains(name); })) {
        refuse(item, i18n("one or more of %1", known.join(u',')), text);
    }
    known.removeIf([&](const QString &name) { return !given.contains(name); });
    return known;
}

QStringList parseFolders(const KConfigSkeletonItem &item, const QString &text)
{
    QStringList folders = splitList(text);
    for (QString &folder : folders) {
        if (folder == u'~' || folder.startsWith("~/"_L1)) {
            folder.replace(0, 1, QDir::homePath());
        }
        if (!folder.startsWith(u'/')) {
            refuse(item, i18n("a list of absolute paths, separated by commas"), folder);
        }
        folder = QDir::cleanPath(folder);
    }
    return folders;
}

QVariant parseValue(const KConfigSkeletonItem &item, const QString &given)
{
    const QString text = unquoted(given);
    if (const QStringList choices = choicesOf(item); !choices.isEmpty()) {
        if (!choices.contains(text.toLower())) {
            refuse(item, i18n("one of %1", choices.join(", "_L1)), text);
        }
        return isText(item) ? QVariant(text.toLower()) : QVariant(static_cast<int>(choices.indexOf(text.toLower())));
    }
    if (item.property().typeId() == QMetaType::Bool) {
        const QStringList words = {u"false"_s, u"true"_s, u"off"_s, u"on"_s, u"no"_s, u"yes"_s, u"0"_s, u"1"_s};
        if (!words.contains(text.toLower())) {
            refuse(item, i18nc("do not translate true and false", "true or false"), text);
        }
        return words.indexOf(text.toLower()) % 2 == 1;
    }
    if (item.property().typeId() == QMetaType::Int) {
        bool ok = false;
        const int value = text.toInt(&ok);
        if (!ok || value < item.minValue().toInt() || value > item.maxValue().toInt()) {
            refuse(item, i18n("a whole number from %1 to %2", item.minValue().toString(), item.maxValue().toString()), text);
        }
        return value;
    }
    if (item.name() == "iconLook"_L1) {
        if (!text.isEmpty() && !isIconLookId(text.toLower())) {
            refuse(item, i18n("empty, or an id that “scenery look list” shows"), text);
        }
        return text.toLower();
    }
    return item.name() == "generators"_L1 ? parseGenerators(item, given) : parseFolders(item, given);
}

}

QString settingText(const KConfigSkeletonItem &item)
{
    if (const QStringList choices = choicesOf(item); !choices.isEmpty() && !isText(item)) {
        return choices.value(item.property().toInt());
    }
    if (item.property().typeId() == QMetaType::QStringList) {
        return item.property().toStringList().replaceInStrings(u"\\", u"\\\\").replaceInStrings(u",", u"\\,").join(u',');
    }
    return item.property().toString();
}

void parseSetting(KConfigSkeletonItem &item, const QString &text)
{
    item.setProperty(parseValue(item, text.trimmed()));
}

}

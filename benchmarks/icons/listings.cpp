// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/icons/listings.h"

#include "support/files.h"
#include "thumbnailer/icons/fileicon.h"

#include <QDateTime>
#include <QDirListing>
#include <QLibraryInfo>
#include <QTimeZone>

using namespace Qt::StringLiterals;

namespace Scenery::Bench
{
namespace
{

constexpr int listingSize = 300;

QStringList sampled(QStringList names, int count)
{
    names.removeDuplicates();
    QList<std::pair<Seed, QString>> ranked;
    for (const QString &name : std::as_const(names)) {
        ranked.append({hash(name.toStdString()), name});
    }
    std::ranges::sort(ranked);
    names.resize(std::min<qsizetype>(count, names.size()));
    std::ranges::transform(ranked.first(names.size()), names.begin(), &std::pair<Seed, QString>::second);
    return names;
}

/// Neighbours in a sorted folder, as a window shows them, from its middle.
Listing real(const char *title, const QString &folder)
{
    const QStringList names = listFolder(folder);
    return {title, names.mid(std::max<qsizetype>(names.size() - listingSize, 0) / 2, listingSize)};
}

Listing generated(const std::string &title, const std::function<QString(int, Random &)> &name)
{
    Listing listing = {title + " (generated)", {}};
    Random random(hash(title));
    for (int index = 0; index < listingSize; ++index) {
        listing.names.append(name(index, random));
    }
    listing.names.removeDuplicates();
    return listing;
}

QString anyOf(QStringView words, Random &random)
{
    const QList<QStringView> list = words.split(u' ');
    return list[random.integer(0, static_cast<int>(list.size()) - 1)].toString();
}

QString moment(int hours, Random &random, QStringView format)
{
    return QDateTime({2024, 1, 1}, {0, 0}, QTimeZone::UTC).addSecs(hours * 3600 + random.integer(0, 3599)).toString(format);
}

constexpr QStringView english =
    u"amber bridge candle desert engine forest garden harbour island journey kitchen lantern mirror night ocean "
    u"pilot quiet river summer thunder valley window yellow autumn butter circle dream echo fire glass";
constexpr QStringView foreign =
    u"отчёт договор письмо план счёт 会議メモ 請求書 写真 旅行計画 报告 合同 보고서 회의록 تقرير فاتورة חשבונית "
    u"σημειώσεις εργασία รายงานประจำปี रिपोर्ट";

}

QStringList realNames(int count)
{
    QStringList names;
    for (const QString &folder : {u"/usr/bin"_s, u"/usr/include"_s, u"/usr/share"_s}) {
        for (const auto &entry : QDirListing(folder, QDirListing::IteratorFlag::Recursive | QDirListing::IteratorFlag::FilesOnly)) {
            names.append(entry.fileName());
        }
    }
    return sampled(names, count);
}

QList<Listing> listings()
{
    const QStringList stems = sampled(listFolder(u"/usr/include/linux"_s).replaceInStrings(u".h", u""), listingSize);
    const auto two = [](QStringView words, Random &random) {
        const QString first = anyOf(words, random);
        return QString(first + u' ' + anyOf(words, random));
    };
    return {
        real("/usr/share/doc", u"/usr/share/doc"_s),
        real("/usr/bin", u"/usr/bin"_s),
        real("libraries", QLibraryInfo::path(QLibraryInfo::LibrariesPath)),
        real("Linux headers", u"/usr/include/linux"_s),
        real("Qt Core headers", QLibraryInfo::path(QLibraryInfo::HeadersPath) + "/QtCore"_L1),
        generated("tests", [&](int index, Random &) { return u"test_%1.py"_s.arg(stems.value(index)); }),
        generated("downloads",
                  [&](int index, Random &random) {
                      return stems.value(index / 2) + anyOf(u"-1.2.tar.gz _amd64.deb (1).pdf .zip -manual.pdf", random);
                  }),
        generated("camera roll", [](int index, Random &) { return u"IMG_%1.dng"_s.arg(4050 + index); }),
        generated("screenshots",
                  [](int index, Random &random) { return u"Screenshot_%1.png"_s.arg(moment(index * 9, random, u"yyyyMMdd_HHmmss")); }),
        generated("dated logs", [](int index, Random &random) { return u"%1.log"_s.arg(moment(index * 24, random, u"yyyy-MM-dd")); }),
        generated("hashes", [](int, Random &random) { return QString::number(random.next(), 16); }),
        generated(
            "music tracks",
            [&](int index, Random &random) { return u"%1 - %2.flac"_s.arg(index % 14 + 1, 2, 10, QChar(u'0')).arg(two(english, random)); }),
        generated("several scripts", [&](int index, Random &random) { return u"%1 %2.odt"_s.arg(two(foreign, random)).arg(index % 3); }),
    };
}

QList<QImage> iconsOf(const QStringList &names, int size)
{
    const Settings settings = Settings::defaults();
    QList<QImage> icons;
    for (const QString &name : names) {
        icons.append(fileIcon(name, settings, {.size = size}));
    }
    return icons;
}

}

// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/filekind.h"

#include <KLocalizedString>

#include <array>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// A longer ending is a part of the name, such as a hash.
constexpr size_t longestEnding = 12;

struct Rule {
    QLatin1StringView prefix;
    FileKind kind;
};

/// Common endings that the MIME database lacks, or gives to a rarer type.
constexpr std::array endings = {
    Rule{"a"_L1, FileKind::Program},   Rule{"rlib"_L1, FileKind::Program}, Rule{"ko"_L1, FileKind::Program},
    Rule{"dll"_L1, FileKind::Program}, Rule{"pyc"_L1, FileKind::Program},  Rule{"class"_L1, FileKind::Program},
    Rule{"ts"_L1, FileKind::Text},     Rule{"mod"_L1, FileKind::Text},     Rule{"pack"_L1, FileKind::Archive},
    Rule{"whl"_L1, FileKind::Archive}, Rule{"mo"_L1, FileKind::Other},
};

/// The first rule whose prefix begins a type's name, or its generic icon's, decides.
constexpr std::array types = {
    Rule{"application/x-sharedlib"_L1, FileKind::Program},
    Rule{"application/x-object"_L1, FileKind::Program},
    Rule{"application/vnd.efi."_L1, FileKind::Archive},
    Rule{"application/x-cd-image"_L1, FileKind::Archive},
    Rule{"application/x-raw-disk-image"_L1, FileKind::Archive},
    Rule{"application/x-qemu-disk"_L1, FileKind::Archive},
    Rule{"application/x-virtualbox-v"_L1, FileKind::Archive},
    Rule{"application/epub"_L1, FileKind::Document},
    Rule{"video"_L1, FileKind::Video},
    Rule{"audio"_L1, FileKind::Audio},
    Rule{"image"_L1, FileKind::Image},
    Rule{"x-office"_L1, FileKind::Document},
    Rule{"package"_L1, FileKind::Archive},
    Rule{"text"_L1, FileKind::Text},
    Rule{"application-x-executable"_L1, FileKind::Program},
};

constexpr std::int64_t day = 86400;
/// Where each age class ends: about even steps of a logarithmic scale, at spans that people think in.
constexpr std::array<std::int64_t, ageClassCount - 1> ageBounds = {30 * day, 183 * day, 730 * day, 1826 * day};

/// What follows the last dot, past any version numbers: "so" for "libz.so.1.3".
std::string_view endingOf(std::string_view name)
{
    for (size_t dot = name.rfind('.'); dot != std::string_view::npos && dot > 0; dot = name.rfind('.')) {
        const std::string_view ending = name.substr(dot + 1);
        if (ending.find_first_not_of("0123456789") != std::string_view::npos) {
            return ending.size() <= longestEnding ? ending : std::string_view();
        }
        name = name.substr(0, dot);
    }
    return {};
}

FileKind kindOfEnding(const QMimeDatabase &database, const QString &ending)
{
    if (const auto *rule = std::ranges::find(endings, ending, &Rule::prefix); rule != endings.end()) {
        return rule->kind;
    }
    const QMimeType type = database.mimeTypeForFile("file."_L1 + ending, QMimeDatabase::MatchExtension);
    if (type.isDefault()) {
        return FileKind::Other;
    }
    const QString icon = type.genericIconName();
    for (const Rule &rule : types) {
        if (type.name().startsWith(rule.prefix) || icon.startsWith(rule.prefix)) {
            return rule.kind;
        }
    }
    return type.inherits(u"text/plain"_s) ? FileKind::Text : FileKind::Other;
}

}

QString fileKindName(FileKind kind)
{
    const std::array<QString, fileKindCount> names = {
        i18nc("kind of file", "Video"),     i18nc("kind of file", "Audio"),         i18nc("kind of file", "Pictures"),
        i18nc("kind of file", "Documents"), i18nc("kind of file", "Text and code"), i18nc("kind of file", "Archives"),
        i18nc("kind of file", "Programs"),  i18nc("kind of file", "Other"),
    };
    return names[static_cast<int>(kind)];
}

FileKind FileKinds::of(std::string_view name, bool executable)
{
    const auto [entry, isNew] = m_byEnding.try_emplace(std::string(endingOf(name)), FileKind::Other);
    if (isNew && !entry->first.empty()) {
        entry->second = kindOfEnding(m_database, QString::fromStdString(entry->first).toLower());
    }
    // On FAT and NTFS every file is executable, so the bit counts only where there is no ending.
    return executable && entry->first.empty() ? FileKind::Program : entry->second;
}

int ageClassOf(std::int64_t secondsAgo)
{
    return static_cast<int>(std::ranges::upper_bound(ageBounds, secondsAgo) - ageBounds.begin());
}

QString ageClassName(int ageClass)
{
    const std::array<QString, ageClassCount> names = {
        i18nc("age of a file", "Under a month"), i18nc("age of a file", "1–6 months"),   i18nc("age of a file", "6–24 months"),
        i18nc("age of a file", "2–5 years"),     i18nc("age of a file", "Over 5 years"),
    };
    return names[ageClass];
}

}

// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/settings/settingsfile.h"

#include "profile/settings/settings.h"
#include "profile/settings/settingtext.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/filelock.h"
#include "support/files.h"
#include "support/text.h"

#include <KConfigGroup>
#include <KLocalizedString>
#include <QDir>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype maxSettingsBytes = 1 << 20;

/// KConfig takes the same lock, so its tools take turns with ours.
void withSettingsLocked(const std::function<void()> &work)
{
    constexpr int timeoutMs = 20'000;
    QDir().mkpath(QFileInfo(settingsPath()).path());
    const FileLock lock(settingsPath() + ".lock"_L1, timeoutMs);
    if (lock.state() == FileLock::State::Busy) {
        throw Error(i18n("cannot write “%1”: another process has locked it", settingsPath()));
    }
    work();
}

bool isGroup(const QString &line)
{
    return line.trimmed().startsWith(u'[') && line.trimmed().endsWith(u']');
}

bool isRemark(const QString &line)
{
    return line.trimmed().isEmpty() || line.trimmed().startsWith(u'#') || line.trimmed().startsWith(u';');
}

/// The key of an entry, without KConfig's options such as [$i].
QString keyOf(const QString &line)
{
    return line.section(u'=', 0, 0).section(u'[', 0, 0).trimmed();
}

bool hasOptions(const QString &line)
{
    return !isRemark(line) && line.section(u'=', 0, 0).contains("[$"_L1);
}

// KConfig doubles the backslashes of a value in its files.
QString escaped(QString value)
{
    return value.replace("\\"_L1, "\\\\"_L1).replace("\n"_L1, "\\n"_L1);
}

QString unescaped(const QString &value)
{
    return value.split("\\\\"_L1).replaceInStrings(u"\\n", u"\n").replaceInStrings(u"\\s", u" ").join(u'\\');
}

}

std::unique_ptr<Config> defaultConfig()
{
    auto config = std::make_unique<Config>(KSharedConfig::openConfig(QString(), KConfig::SimpleConfig));
    config->setDefaults();
    return config;
}

SettingsFile::SettingsFile()
{
    for (const QString &path : systemSettingsPaths()) {
        readWithKConfig(path);
    }
    for (const KConfigSkeletonItem *each : m_config->items()) {
        m_defaults.insert(each->name(), each->property());
    }
    try {
        read();
    } catch (const Error &error) {
        m_damaged = true;
        setDefaults();
        m_warnings = {i18n("the settings file “%1” is damaged, so the defaults are used: %2", settingsPath(), error.message())};
    }
    for (const QString &key : keys()) {
        m_saved.insert(key, text(key));
    }
}

void SettingsFile::readWithKConfig(const QString &path)
{
    if (!QFileInfo(path).isFile()) {
        return;
    }
    const KConfig file(path, KConfig::SimpleConfig);
    for (KConfigSkeletonItem *each : m_config->items()) {
        const KConfigGroup group = file.group(each->group());
        if (m_locked.contains(each->name())) {
            continue;
        }
        try {
            if (group.hasKey(each->key())) {
                parseSetting(*each, group.readEntry(each->key(), QString()));
            }
        } catch (const UsageError &error) {
            m_warnings.append(i18n("an entry of the settings file “%1” is ignored: %2", path, error.message()));
        }
        if (group.isEntryImmutable(each->key())) {
            m_locked.insert(each->name());
        }
    }
}

void SettingsFile::setDefaults()
{
    for (KConfigSkeletonItem *each : m_config->items()) {
        if (m_damaged || !m_locked.contains(each->name())) {
            each->setProperty(m_defaults[each->name()]);
        }
    }
}

void SettingsFile::read()
{
    const QFileInfo info(settingsPath());
    if (!info.exists()) {
        return;
    }
    if (!info.isFile()) {
        throw Error(i18n("it is not a regular file"));
    }
    m_lines = decodeText(readFile(settingsPath(), maxSettingsBytes)).trimmed().split(u'\n');
    int number = 0;
    for (const QString &line : std::as_const(m_lines)) {
        ++number;
        if (isRemark(line) || isGroup(line)) {
            continue;
        }
        if (!line.isValidUtf16() || line.contains(QChar::Null)) {
            throw Error(i18n("line %1 is not UTF-8 text", number));
        }
        if (!line.contains(u'=') || keyOf(line).isEmpty()) {
            throw Error(i18n("line %1 is neither a group nor key=value", number));
        }
        // Keys are unique across groups, so an entry under the wrong heading still counts.
        try {
            if (!isLocked(keyOf(line)) && !line.contains("[$e]"_L1)) {
                parseSetting(item(keyOf(line)), unescaped(line.section(u'=', 1)));
            }
        } catch (const UsageError &error) {
            m_warnings.append(i18n("line %1 of the settings file “%2” is ignored: %3", number, settingsPath(), error.message()));
        }
    }
    // Locks and variables such as $HOME are KConfig's own syntax, so it reads the file that has them.
    if (std::ranges::any_of(m_lines, hasOptions)) {
        readWithKConfig(settingsPath());
    }
}

Config &SettingsFile::config()
{
    return *m_config;
}

QStringList SettingsFile::warnings() const
{
    return m_warnings;
}

bool SettingsFile::isDamaged() const
{
    return m_damaged;
}

QStringList SettingsFile::keys() const
{
    QStringList names;
    for (const KConfigSkeletonItem *each : m_config->items()) {
        names.append(each->name());
    }
    return names;
}

bool SettingsFile::isLocked(const QString &key) const
{
    return m_locked.contains(item(key).name());
}

QVariant SettingsFile::defaultValue(const QString &key) const
{
    return m_defaults[item(key).name()];
}

KConfigSkeletonItem &SettingsFile::unlocked(const QString &key) const
{
    if (isLocked(key)) {
        throw Error(i18n("%1 is locked with [$i], usually by an administrator, and cannot be changed", item(key).name()));
    }
    return item(key);
}

KConfigSkeletonItem *SettingsFile::find(const QString &key) const
{
    const QString plain = QString(key).remove(u'-').remove(u'_');
    const KConfigSkeletonItem::List items = m_config->items();
    const auto found = std::ranges::find_if(items, [&](const auto *each) { return each->name().compare(plain, Qt::CaseInsensitive) == 0; });
    return found == items.end() ? nullptr : *found;
}

KConfigSkeletonItem &SettingsFile::item(const QString &key) const
{
    KConfigSkeletonItem *found = find(key);
    if (!found) {
        throw UsageError(i18n("unknown key “%1”; the keys are %2", printable(key.left(80)), keys().join(", "_L1)));
    }
    return *found;
}

QString SettingsFile::text(const QString &key) const
{
    return settingText(item(key));
}

void SettingsFile::setText(const QString &key, const QString &text)
{
    parseSetting(unlocked(key), text);
    m_saved.remove(item(key).name());
}

void SettingsFile::setValue(const QString &key, const QVariant &value)
{
    unlocked(key).setProperty(value);
    m_saved.remove(item(key).name());
}

void SettingsFile::reset(const QString &key)
{
    unlocked(key).setProperty(defaultValue(key));
    m_saved.remove(item(key).name());
}

QString SettingsFile::resetAll()
{
    QString kept;
    if (m_damaged) {
        kept = settingsPath() + ".damaged"_L1;
        for (int number = 2; QFileInfo::exists(kept); ++number) {
            kept = settingsPath() + ".damaged-"_L1 + QString::number(number);
        }
        if (!QDir().rename(settingsPath(), kept)) {
            throw Error(i18n("cannot move the damaged settings file to “%1”", kept));
        }
        m_damaged = false;
        m_lines.clear();
    }
    setDefaults();
    m_saved.clear();
    m_warnings.clear();
    return kept;
}

bool SettingsFile::hasChanged(const KConfigSkeletonItem &item) const
{
    return !isLocked(item.name()) && (!m_saved.contains(item.name()) || m_saved[item.name()] != settingText(item));
}

void SettingsFile::save()
{
    withSettingsLocked([this] {
        SettingsFile present;
        for (const KConfigSkeletonItem *each : m_config->items()) {
            if (hasChanged(*each) && !present.isLocked(each->name())) {
                present.setValue(each->name(), each->property());
            }
        }
        present.write();
    });
    for (const QString &key : keys()) {
        m_saved.insert(key, text(key));
    }
}

void SettingsFile::change(const std::function<void(SettingsFile &)> &change)
{
    withSettingsLocked([&] {
        SettingsFile file;
        change(file);
        if (std::ranges::any_of(file.m_config->items(), [&](const KConfigSkeletonItem *each) { return file.hasChanged(*each); })) {
            file.write();
        }
    });
}

void SettingsFile::write()
{
    if (m_damaged) {
        throw Error(
            i18n("the damaged settings file “%1” was not changed: mend it, or set it aside with “scenery config reset”", settingsPath()));
    }
    // The look is always recorded, so that a later default leaves this user's pictures alone.
    if (std::ranges::none_of(m_lines, [&](const QString &line) { return find(keyOf(line)) == m_config->lookItem(); })) {
        m_saved.remove(m_config->lookItem()->name());
    }
    QStringList changed;
    for (KConfigSkeletonItem *each : m_config->items()) {
        if (!hasChanged(*each)) {
            continue;
        }
        const QString line = each->key() + u'=' + escaped(settingText(*each));
        changed.append(line);
        m_lines.removeIf([&](const QString &old) { return find(keyOf(old)) == each; });
        if (each->property() != defaultValue(each->name()) || each == m_config->lookItem()) {
            const QString heading = u'[' + each->group() + u']';
            if (!m_lines.contains(heading)) {
                m_lines << QString() << heading;
            }
            m_lines.insert(m_lines.indexOf(heading) + 1, line);
        }
    }
    try {
        writeFile(settingsPath(), toBytes(m_lines.join(u'\n').trimmed()).append('\n'));
    } catch (const Error &error) {
        throw Error(
            i18np("%2; put the line “%3” there", "%2; put the lines “%3” there", changed.size(), error.message(), changed.join(u"”, “"_s)));
    }
}

}

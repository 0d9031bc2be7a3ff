process.on('exit', () => console.error(JSON.stringify({ kibibytes: process.resourceUsage().maxRSS })));

module.exports = { keys: 'bench', cluster: { listen: { hostname: '127.0.0.1' } } };
